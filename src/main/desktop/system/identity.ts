/** Windows ties the jump list to this, and Linux the launcher. The installers must use the same. */
export const APP_ID = 'app.gloss.Gloss';
