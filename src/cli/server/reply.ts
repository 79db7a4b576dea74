import type { OutgoingHttpHeaders } from 'node:http';

export interface Reply {
  status: number;
  headers?: OutgoingHttpHeaders;
  body?: Uint8Array | string;
}

/** The body is a sentence that the page can show as it is. */
export function refusal(status: number, reason: string, headers?: OutgoingHttpHeaders): Reply {
  return { status, headers: { 'Content-Type': 'text/plain; charset=utf-8', ...headers }, body: reason };
}

export function wrongMethod(allowed: string): Reply {
  return refusal(405, `This address takes only ${allowed}.`, { Allow: allowed });
}
