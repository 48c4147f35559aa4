/** The only code in Fieldwise that uses the network. */
import { writeAtomicStream } from '../support/atomic-write.ts';
import { messageOf, UserError } from '../support/errors.ts';

const MOST_BYTES = 2_000_000_000;

function failed(url: string, problem: string, cause?: unknown): UserError {
  return new UserError(
    `Could not download ${url}: ${problem}.`,
    'Try again, give another address with --url, or download the file in a browser and use: fieldwise vocab add',
    { cause },
  );
}

/** fetch says only "fetch failed", and keeps the reason as the cause. */
function reasonOf(error: unknown): string {
  return (error instanceof Error && error.cause ? messageOf(error.cause) : '') || messageOf(error);
}

async function* bodyOf(
  response: Response,
  url: string,
  onProgress: (fraction: number | undefined) => void,
): AsyncGenerator<Uint8Array> {
  // Where the server packs the file for the journey, its length is not the file's.
  const total = response.headers.has('content-encoding') ? 0 : Number(response.headers.get('content-length'));
  let received = 0;
  try {
    for await (const chunk of response.body ?? []) {
      received += chunk.length;
      if (received > MOST_BYTES) break;
      onProgress(total > 0 ? received / total : undefined);
      yield chunk;
    }
  } catch (error) {
    throw failed(url, `the connection was cut off partway (${reasonOf(error)})`, error);
  }
  if (received > MOST_BYTES) throw failed(url, `it is larger than ${MOST_BYTES / 1e9} GB`);
}

/** Follows redirects. `path` appears only once the whole file has arrived. */
export async function download(
  url: string,
  path: string,
  onProgress: (fraction: number | undefined) => void,
): Promise<void> {
  if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) {
    throw new UserError(
      `"${url}" is not a web address.`,
      'Give one that starts with https://, or add a file with: fieldwise vocab add',
    );
  }
  const response = await fetch(url, { headers: { 'user-agent': 'fieldwise' } }).catch((error: unknown) => {
    throw failed(url, `the server could not be reached (${reasonOf(error)})`, error);
  });
  if (response.status !== 200) {
    await response.body?.cancel();
    const isGone = response.status === 404 || response.status === 410;
    throw failed(
      url,
      `${isGone ? 'the server has no file there' : 'the server did not send it'} (status ${response.status})`,
    );
  }
  await writeAtomicStream(path, bodyOf(response, url, onProgress), { durable: false });
}
