import { Component, computed } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { makeObservable } from './make-observable';

const plain = () => ({ name: 'Ada', home: { city: 'London' }, pets: [{ name: 'Puff' }] });

@Component({ template: '{{ person.name }} of {{ person.home.city }}' })
class Host {
  person = makeObservable(plain());
}

describe('makeObservable', () => {
  it('updates the view on plain assignment, at any depth', async () => {
    const fixture = TestBed.createComponent(Host);
    await fixture.whenStable();
    fixture.componentInstance.person.home.city = 'Paris';
    await fixture.whenStable();
    expect(fixture.nativeElement.textContent).toBe('Ada of Paris');
  });

  it('observes objects that are assigned later, also within arrays', () => {
    const person = makeObservable(plain());
    const pet = computed(() => person.pets[0].name);
    person.pets = [{ name: 'Rex' }];
    expect(pet()).toBe('Rex');
    person.pets[0].name = 'Tom';
    expect(pet()).toBe('Tom');
  });

  it('notifies nobody of an equal value', () => {
    const person = makeObservable(plain());
    const read = jasmine.createSpy().and.callFake(() => person.name);
    const name = computed(read);
    name();
    person.name = 'Ada';
    name();
    expect(read).toHaveBeenCalledTimes(1);
  });

  it('keeps its readers when it is converted twice', () => {
    const person = makeObservable(plain());
    const name = computed(() => person.name);
    name();
    expect(makeObservable(person)).toBe(person);
    person.name = 'Bo';
    expect(name()).toBe('Bo');
  });

  it('leaves the JSON as it was', () => {
    expect(JSON.stringify(makeObservable(plain()))).toBe(JSON.stringify(plain()));
  });

  it('copes with getters, frozen objects and cycles', () => {
    const square = {
      side: 2,
      unit: Object.freeze({ name: 'cm' }),
      self: {},
      get area() {
        return this.side ** 2;
      },
    };
    square.self = square;
    makeObservable(square);
    const area = computed(() => `${square.area} ${square.unit.name}`);
    expect(area()).toBe('4 cm');
    square.side = 3;
    expect(area()).toBe('9 cm');
  });

  it('leaves array items, hidden and sealed properties and instances of a class as they are', () => {
    class Point {
      x = 1;
    }
    const shape = { list: [1], origin: new Point(), sealed: Object.seal({ x: 1 }), none: null };
    Object.defineProperty(shape, 'secret', { value: 1, writable: true, configurable: true });
    makeObservable(shape);
    const isObserved = ([owner, key]) => 'get' in Object.getOwnPropertyDescriptor(owner, key);
    const places = [
      [shape.list, 0],
      [shape.origin, 'x'],
      [shape.sealed, 'x'],
      [shape, 'secret'],
    ];
    expect(places.filter(isObserved)).toEqual([]);
    expect(isObserved([shape, 'none'])).toBeTrue();
  });

  it('lets a property be deleted', () => {
    const person = makeObservable(plain());
    delete person.name;
    expect(Object.keys(person)).toEqual(['home', 'pets']);
  });
});
