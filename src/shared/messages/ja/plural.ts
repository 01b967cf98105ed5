import { pluralsFor } from '../plural';

export const plural = pluralsFor('ja');
