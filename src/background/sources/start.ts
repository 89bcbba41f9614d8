export function startSources(): void {}
