import { Event, EventType, NavigationCancellationCode } from '@angular/router';
import { EventLog } from './event-log';

export function logRouterEvent(event: Event, log: EventLog): void {
  switch (event.type) {
    case EventType.NavigationStart:
      return log.add(`going to ${event.url}`);
    case EventType.RouteConfigLoadEnd:
      return log.add(`loaded the code of /${event.route.path}`);
    case EventType.NavigationEnd:
      return log.add(`showing ${event.urlAfterRedirects}`, 'good');
    case EventType.NavigationCancel: {
      const isSuperseded = event.code === NavigationCancellationCode.SupersededByNewNavigation;
      return log.add(`${event.url} was ${isSuperseded ? 'superseded' : 'turned away'}`, 'bad');
    }
  }
}
