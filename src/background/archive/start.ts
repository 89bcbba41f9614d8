export function startArchive(): void {}
