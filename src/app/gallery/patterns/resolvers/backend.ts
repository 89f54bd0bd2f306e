import { signal } from '@angular/core';
import { map, NEVER, Observable, of, tap, throwError, timeout, timer } from 'rxjs';
import { EventLog } from '../../widgets/event-log';

export const MOODS = ['Takes two seconds', 'Is quick', 'Fails', 'Never answers'] as const;
export const TIME_LIMIT_MS = 3000;

/** Stands in for a server, and logs what is asked of it. */
export class Backend {
  readonly mood = signal<string>(MOODS[0]);

  constructor(private readonly log: EventLog) {}

  message(): Observable<string> {
    return this.logged('message', of('This message was ready at once.'));
  }

  greeting(): Observable<string> {
    const mood = this.mood();
    const answer = timer(mood === 'Takes two seconds' ? 2000 : 200).pipe(
      map(() => {
        if (mood === 'Fails') throw new Error('The greeting service is down.');
        return 'Hello! This greeting was worth the wait.';
      }),
    );
    return this.logged('greeting', mood === 'Never answers' ? NEVER : answer);
  }

  /** For callers that are not resolvers, and so cannot use `withTimeout`. */
  greetingInTime(): Observable<string> {
    const silence = throwError(() => new Error('The greeting service did not answer.'));
    return this.greeting().pipe(timeout({ first: TIME_LIMIT_MS, with: () => silence }));
  }

  private logged(name: string, answer: Observable<string>): Observable<string> {
    let hasAnswered = false;
    return answer.pipe(
      tap({
        subscribe: () => this.log.add(`${name}: asked`),
        next: () => {
          hasAnswered = true;
          this.log.add(`${name}: arrived`);
        },
        error: () => this.log.add(`${name}: failed`, 'bad'),
        unsubscribe: () => hasAnswered || this.log.add(`${name}: request cancelled`, 'bad'),
      }),
    );
  }
}
