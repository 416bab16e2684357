export { AgreementView } from '../agreements/view';
