// Runs `npm ci`, unless node_modules already holds what package-lock.json names.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

function packagesIn(lockFile) {
  return existsSync(lockFile) ? JSON.parse(readFileSync(lockFile, 'utf8')).packages : {};
}

const installed = packagesIn('node_modules/.package-lock.json');
const wanted = Object.entries(packagesIn('package-lock.json')).filter(([path, { optional }]) => path && !optional);

if (wanted.some(([path, { version }]) => installed[path]?.version !== version)) {
  execSync('npm ci --include=dev', { stdio: 'inherit' });
}
