import { CODIGO_ESTRUCTURAL } from '@nodes/shared/codes';
import { CE_BASE_PLATE } from './codes';
import { basePlateNode } from './node';

export default basePlateNode({ type: 'baseplate.ce', codes: [CODIGO_ESTRUCTURAL], code: CE_BASE_PLATE });
