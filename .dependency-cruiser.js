// The rules between folders. ESLint holds those about Node, the DOM and Electron.

/** Each may import only those that come before it. */
const rendererLayers = ['base', 'notes', 'features', 'app'];

/** The features that others are built from. Any other is reached by an action, or by registering with it. */
const buildingBlocks = ['content', 'editor', 'previews', 'results', 'selection', 'share'];

const forbid = (name, from, to, more) => ({ name, severity: 'error', from, to, ...more });

export default {
  forbidden: [
    forbid('no-circle-of-files', {}, { circular: true }),
    forbid('no-circle-of-folders', { path: '^src/' }, { circular: true }, { scope: 'folder' }),
    ...rendererLayers
      .slice(0, -1)
      .map((layer, index) =>
        forbid(
          'layers-import-downwards',
          { path: `^src/renderer/${layer}/` },
          { path: `^src/renderer/(${rendererLayers.slice(index + 1).join('|')})/` },
        ),
      ),
    forbid(
      'features-meet-in-app',
      { path: '^src/renderer/features/([^/]+)/' },
      {
        path: '^src/renderer/features/',
        pathNot: `^src/renderer/features/($1|${buildingBlocks.join('|')})/`,
      },
    ),
  ],
  options: { includeOnly: '^src/', tsPreCompilationDeps: true, tsConfig: { fileName: 'tsconfig.json' } },
};
