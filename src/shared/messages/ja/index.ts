export { catalogue } from '../en';
