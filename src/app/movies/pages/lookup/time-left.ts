import { countOf } from '../../domain/count-of';

/** No more exact than an estimate deserves. */
export function timeLeft(ms: number): string {
  const minutes = Math.round(ms / 60_000);
  if (ms < 50_000) return 'Less than a minute left';
  if (minutes < 90) return `About ${countOf(minutes, 'minute')} left`;
  return `About ${countOf(Math.round(minutes / 60), 'hour')} left`;
}
