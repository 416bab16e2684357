const KEPT_MS = 60_000;

export function saveFile(name: string, content: Blob): void {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(content), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEPT_MS);
}

/** A plain link could not carry the key. */
export async function saveResponse(response: Response): Promise<void> {
  const name = /filename="?([^";]+)/.exec(response.headers.get('Content-Disposition') ?? '')?.[1];
  saveFile(name ?? 'download', await response.blob());
}
