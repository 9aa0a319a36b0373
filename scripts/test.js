// Runs the unit and component tests, then the browser tests, and ends with one count of them all.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runScript } from './shell.js';

const folder = mkdtempSync(join(tmpdir(), 'nudo-tests-'));
const readReport = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {});

/** A runner can fail with no failed test, as when a file does not load. That counts as one. */
function tally(succeeded, passed = 0, failed = 0, skipped = 0) {
  return { passed, failed: succeeded ? failed : Math.max(failed, 1), skipped };
}

function unitTests() {
  const file = join(folder, 'unit.json');
  const args = ['run', '--reporter=default', '--reporter=json', `--outputFile.json=${file}`];
  const succeeded = runScript('node_modules/vitest/vitest.mjs', args);
  const report = readReport(file);
  return tally(succeeded, report.numPassedTests, report.numFailedTests, report.numPendingTests);
}

function browserTests() {
  const file = join(folder, 'browser.json');
  const args = ['test', '--reporter=list,json'];
  const succeeded = runScript('node_modules/@playwright/test/cli.js', args, {
    PLAYWRIGHT_JSON_OUTPUT_FILE: file,
  });
  const { stats = {} } = readReport(file);
  return tally(succeeded, stats.expected, stats.unexpected, stats.skipped);
}

const runs = [unitTests(), browserTests()];
rmSync(folder, { recursive: true });

const total = (key) => runs.reduce((sum, run) => sum + run[key], 0);
const skipped = total('skipped') > 0 ? `, ${total('skipped')} skipped` : '';
console.log(`\n${total('passed')} passed, ${total('failed')} failed${skipped}`);
process.exitCode = total('failed') > 0 ? 1 : 0;
