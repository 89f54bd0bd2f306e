import { TestBed } from '@angular/core/testing';
import {
  asNumber,
  asText,
  checked,
  HydrationError,
  listOf,
  nullable,
  recordOf,
} from './converters';
import { asModel, Converters } from './hydrate';
import { ModelTransformer } from './model-transformer';
import { provideModelWords } from './model-words';

class Line {
  static converters: Converters<Line> = {
    quantity: checked(asNumber, (quantity) => quantity > 0, 'above 0'),
  };
  price = 0;
  quantity = 1;

  cost() {
    return this.price * this.quantity;
  }
}

class Order {
  static converters: Converters<Order> = {
    lines: listOf(asModel(Line)),
    note: nullable(asText),
    labels: recordOf(asText),
  };
  customer = 'Guest';
  paid = true;
  note: string | null = 'None';
  lines: Line[] = [];
  labels: Record<string, string> = {};

  get total() {
    return this.lines.reduce((sum, line) => sum + line.cost(), 0);
  }

  pay() {
    this.paid = true;
  }
}

describe('ModelTransformer', () => {
  const order = (json: unknown) => TestBed.inject(ModelTransformer).transform(json, Order);

  it('turns an object into an instance, and an array into instances', () => {
    const orders = TestBed.inject(ModelTransformer).transform([{ customer: 'Ada' }, {}], Order);
    expect(order({})).toBeInstanceOf(Order);
    expect(orders.map((each) => each instanceof Order && each.customer)).toEqual(['Ada', 'Guest']);
  });

  it('hydrates nested objects', () => {
    expect(order({ lines: [{ price: 3, quantity: '2' }, { price: 4 }] }).total).toBe(10);
  });

  it('keeps the default of a missing field, and of a null that the field cannot hold', () => {
    const { customer, paid, note } = order({ paid: null, note: null });
    expect([customer, paid, note]).toEqual(['Guest', true, null]);
  });

  it('reads "false" as false', () => {
    expect(['false', '0', 'TRUE'].map((paid) => order({ paid }).paid)).toEqual([
      false,
      false,
      true,
    ]);
  });

  it('lets JSON reach neither methods, getters nor the prototype', () => {
    const json = '{"pay":1,"total":9,"constructor":1,"__proto__":{"admin":true},"other":1}';
    expect(order(JSON.parse(json))).toEqual(new Order());
    const { labels } = order(JSON.parse('{"labels":{"__proto__":"x"}}'));
    expect(Object.getPrototypeOf(labels)).toBe(Object.prototype);
  });

  it('returns an instance as it is', () => {
    const first = order({});
    expect(order(first)).toBe(first);
  });

  it('keeps derived state out of the serialized form', () => {
    const json = JSON.parse(JSON.stringify(order({ total: 9, lines: [{ price: 3 }] })));
    expect(Object.keys(json)).toEqual(['customer', 'paid', 'note', 'lines', 'labels']);
  });

  for (const [json, message] of [
    [{ lines: [{}, { quantity: 0 }] }, 'lines.1.quantity must be above 0, not 0'],
    [{ lines: [{ price: '' }] }, 'lines.0.price must be a number, not ""'],
    [{ lines: {} }, 'lines must be a list, not an object'],
    [{ labels: [] }, 'labels must be an object, not a list'],
    [{ paid: 'maybe' }, 'paid must be true or false, not "maybe"'],
    [{ customer: true }, 'customer must be text, not true'],
    [7, 'The value must be an object, not 7'],
  ] as const) {
    it(`says that ${message}`, () => {
      expect(() => order(json)).toThrowError(HydrationError, message);
    });
  }

  it('explains a fault in the words that are provided', () => {
    const doesNotFit = ({ path, mismatch }) =>
      `${path.join('/')}: ${mismatch.value} ≠ ${mismatch.expected}`;
    TestBed.configureTestingModule({ providers: [provideModelWords(() => ({ doesNotFit }))] });
    expect(() => order({ lines: [{ price: 'x' }] })).toThrowError(
      HydrationError,
      'lines/0/price: x ≠ a number',
    );
  });
});
