import { STEEL_CODES } from './codes';
import { steelCheckNode } from './node';

export default steelCheckNode(STEEL_CODES.ce);
