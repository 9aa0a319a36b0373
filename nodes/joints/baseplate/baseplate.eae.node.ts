import { EAE, EHE_08 } from '@nodes/shared/codes';
import { EAE_BASE_PLATE } from './codes';
import { basePlateNode } from './node';

export default basePlateNode({ type: 'baseplate.eae', codes: [EAE, EHE_08], code: EAE_BASE_PLATE });
