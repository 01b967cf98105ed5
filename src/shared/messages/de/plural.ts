import { pluralsFor } from '../plural';

export const plural = pluralsFor('de');
