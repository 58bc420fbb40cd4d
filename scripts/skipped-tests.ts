// Reads the JSON reports of Vitest and Playwright.
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import type { JSONReport, JSONReportSuite } from '@playwright/test/reporter';
import type { JsonTestResults } from 'vitest/node';

export function skippedUnitTests(reportFile: string): string[] {
  const { testResults }: JsonTestResults = JSON.parse(readFileSync(reportFile, 'utf8'));
  return testResults.flatMap(({ name, assertionResults: tests }) => {
    const skipped = tests.filter(({ status }) => status !== 'passed').length;
    return skipped > 0 ? [`${relative('.', name)}: ${skipped} of ${tests.length} tests`] : [];
  });
}

const skippedIn = ({ specs, suites = [] }: JSONReportSuite): string[] => [
  ...specs
    .filter(({ tests }) => tests.some(({ status }) => status === 'skipped'))
    .map(({ file, title }) => `e2e/${file}: ${title}`),
  ...suites.flatMap(skippedIn),
];

export function skippedBrowserTests(reportFile: string): string[] {
  const { suites }: JSONReport = JSON.parse(readFileSync(reportFile, 'utf8'));
  return suites.flatMap(skippedIn);
}
