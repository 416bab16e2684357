export { readPattern as readMsi } from './patterns/read';
