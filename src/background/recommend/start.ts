export function startRecommend(): void {}
