import { countOf } from '../../domain/count-of';
import type { SyncState } from '../../data/sync/sync-status';

export interface StatusLine {
  readonly text: string;
  readonly tone?: 'success' | 'error';
}

/** Such as "at 14:05" for today, or "on Dec 3, 2026". */
export function when(time: number, now: Date): string {
  const moment = new Date(time);
  return moment.toDateString() === now.toDateString()
    ? `at ${moment.toLocaleTimeString('en', { timeStyle: 'short', hourCycle: 'h23' })}`
    : `on ${moment.toLocaleDateString('en', { dateStyle: 'medium' })}`;
}

/** It starts with "Synced" only when this device and the server have nothing left to exchange. */
export function statusLine(state: SyncState, isConnected: boolean, now: Date): StatusLine {
  const { phase, problem, question, syncedAt, postersLacking } = state;
  if (isConnected && phase === 'syncing') return { text: 'Syncing…' };
  if (problem) return { text: `Not synced. ${problem.message}`, tone: 'error' };
  if (!isConnected) return { text: 'Not connected. Your library is only in this browser.' };
  if (question) return { text: 'Waiting for your answer about the deleted movies.' };
  if (syncedAt === null) return { text: 'Syncing…' };
  const lacking = postersLacking
    ? ` Another device has yet to send ${countOf(postersLacking, 'poster')}.`
    : '';
  return { text: `Synced ${when(syncedAt, now)}.${lacking}`, tone: 'success' };
}
