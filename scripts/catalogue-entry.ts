import { catalogue } from '@nodes/catalogue';

export default await catalogue();
