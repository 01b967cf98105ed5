import { pluralsFor } from '../../locale/plural';

export const plural = pluralsFor('de');
