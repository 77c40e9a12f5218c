// Run this file after a build to accept a change to the public API.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ROOT, temporaryFolder, tool } from './project.mjs';

const { Extractor, ExtractorConfig } = createRequire(import.meta.url)(
  tool('@microsoft/api-extractor'),
);

export const ENTRIES = ['index', 'testing', 'jest'];

/** Whether the built declarations are those of the committed report. */
export function matchesReport(entry, { update = false } = {}) {
  const file = join(ROOT, `dist/types/${entry}.d.ts`);
  const compilerOptions = { strict: true, target: 'es2022', module: 'nodenext', types: [] };
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(ROOT, 'package.json'),
    configObject: {
      projectFolder: ROOT,
      mainEntryPointFilePath: file,
      compiler: { overrideTsconfig: { compilerOptions, files: [file] } },
      newlineKind: 'lf',
      apiReport: {
        enabled: true,
        reportFileName: entry,
        reportFolder: join(ROOT, 'test/package/api'),
        reportTempFolder: temporaryFolder(),
        includeForgottenExports: true,
      },
    },
  });
  return !Extractor.invoke(config, { localBuild: update }).apiReportChanged;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const entry of ENTRIES) matchesReport(entry, { update: true });
}
