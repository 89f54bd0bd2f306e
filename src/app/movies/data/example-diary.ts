import { computed, inject, Service } from '@angular/core';
import { isExample, withoutExample } from '../domain/example/example';
import { Clock } from '../../platform/clock';
import { Library, Undo } from './library';

/** A made-up diary on the sample's movies. They stay sample movies, so it leaves with them. */
@Service()
export class ExampleDiary {
  private readonly library = inject(Library);
  private readonly clock = inject(Clock);

  readonly state = computed(() => {
    if (this.library.sampleState() === 'none') return 'unavailable';
    return this.library.movies().some(isExample) ? 'shown' : 'available';
  });

  async show(): Promise<Undo> {
    const { makeExample } = await import('../domain/example/make-example');
    const basis = this.library.movies();
    const put = basis.some(isExample) ? [] : makeExample(basis, this.clock.today());
    return this.library.apply({ put, basis });
  }

  remove(): Promise<Undo> {
    const basis = this.library.movies();
    const put = basis.filter(isExample).map((movie) => withoutExample(movie));
    return this.library.apply({ put, basis });
  }
}
