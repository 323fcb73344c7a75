import * as stored from './format-1/output/index.js';

export const input = () => ({ booking_id: 7, from: '1', to: 3, guest: { name: 'Ada', token: 'secret' } });

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}

export const summary = (issues) => issues.map(({ path, code }) => `${path.join('.')} ${code}`);

/** Declares tests of stored classes. `tt` has the functions and errors: the stored copies, or the live ones. */
export function testStoredClasses(tt) {
  const { Booking, Code, Guest } = stored;
  const issuesOf = (action) => {
    const error = thrownBy(action);
    expect(error).toBeInstanceOf(tt.ValidationError);
    return summary(error.issues);
  };
  afterEach(() => tt.configure({ messages: undefined, maxIssues: 100, checkSignatures: true }));

  test('a model is built with its coercions, defaults and nested model', () => {
    const booking = new Booking(input());
    expect(booking).toMatchObject({ id: 7, from: 1, to: 3, beds: 1, size: 'small', history: [] });
    expect(booking.guest).toBeInstanceOf(Guest);
  });

  test('construction lists every issue, with nested paths and rules', () => {
    const bad = { from: 5, to: 3, beds: 9, guest: { name: '', age: 3 } };
    expect(issuesOf(() => new Booking(bad))).toEqual([
      'booking_id missing',
      'beds too_big',
      'guest.name too_small',
      'guest.age unknown_key',
      'to custom',
    ]);
  });

  test('a refused write to a guarded or accessor attribute changes nothing', () => {
    const booking = new Booking(input());
    expect(issuesOf(() => (booking.to = 'x'))).toEqual(['to type']);
    expect(issuesOf(() => (booking.from = 9))).toEqual(['to custom']);
    expect(issuesOf(() => (booking.beds = 5))).toEqual(['beds too_big']);
    expect([booking.from, booking.to, booking.beds]).toEqual([1, 3, 1]);
  });

  test('write checks and coerces, runs triggers, and sets rwp but not ro attributes', () => {
    const booking = new Booking(input());
    tt.write(booking, 'size', 'large');
    tt.write(booking, 'from', '2');
    tt.write(booking, 'beds', 2);
    tt.write(booking, 'note', 'late');
    expect(issuesOf(() => tt.write(booking, 'size', 'huge'))).toEqual(['size enum']);
    expect(issuesOf(() => tt.write(booking, 'history', [1]))).toEqual(['history.0 type']);
    expect(issuesOf(() => tt.write(booking, 'to', 0))).toEqual(['to custom']);
    expect(() => tt.write(booking, 'id', 8)).toThrow(/read-only/);
    expect(booking).toMatchObject({ id: 7, size: 'large', from: 2, to: 3, beds: 2, history: ['late'] });
  });

  test('assign makes all of its changes or none', () => {
    const booking = new Booking(input());
    tt.assign(booking, { from: 10, to: 12, guest: { name: 'Bo' } });
    expect(booking.guest).toBeInstanceOf(Guest);
    expect(issuesOf(() => tt.assign(booking, { beds: 2, from: 20 }))).toEqual(['to custom']);
    expect(issuesOf(() => tt.assign(booking, { beds: 2, guest: {} }))).toEqual(['guest.name missing']);
    expect([booking.from, booking.to, booking.beds, booking.guest.name]).toEqual([10, 12, 1, 'Bo']);
  });

  test('isSet and clear know optional, hidden and lazy attributes', () => {
    const booking = new Booking(input());
    const areSet = () => [
      tt.isSet(booking, 'note'),
      tt.isSet(booking, 'label'),
      tt.isSet(booking.guest, 'token'),
    ];
    expect(areSet()).toEqual([false, false, true]);
    booking.note = 'late';
    expect(booking.label).toBe('Ada, 1');
    expect(areSet()).toEqual([true, true, true]);
    tt.clear(booking, 'note');
    tt.clear(booking, 'label');
    tt.clear(booking.guest, 'token');
    expect(areSet()).toEqual([false, false, false]);
    booking.from = 2;
    expect(booking.label).toBe('Ada, 2');
  });

  test('toPlain uses the keys of the input, and leaves out what is hidden', () => {
    const booking = new Booking(input());
    expect(tt.toPlain(booking)).toStrictEqual({
      booking_id: 7,
      from: 1,
      to: 3,
      beds: 1,
      size: 'small',
      label: 'Ada, 1',
      history: [],
      guest: { name: 'Ada' },
    });
    expect(booking.guest.token).toBe('secret');
    expect(JSON.stringify(booking.guest)).toBe('{"name":"Ada"}');
  });

  test('an issue does not show the value of a hidden attribute', () => {
    const error = thrownBy(() => tt.write(new Guest({ name: 'Ada' }), 'token', 12345));
    expect(error.issues).toMatchObject([{ path: ['token'], received: 'a number' }]);
    expect(error.message).not.toContain('12345');
  });

  test('revalidate finds a change inside a value', () => {
    const booking = new Booking(input());
    expect(tt.revalidate(booking)).toEqual([]);
    booking.history.push(1);
    expect(summary(tt.revalidate(booking))).toEqual(['history.0 type']);
  });

  test('a model with an async constraint is built only by parseAsync', async () => {
    expect(Object.isFrozen(await Code.parseAsync({ text: 'free' }))).toBe(true);
    await expect(Code.parseAsync({ text: 'taken' })).rejects.toBeInstanceOf(tt.ValidationError);
    expect(thrownBy(() => new Code({ text: 'free' }))).toBeInstanceOf(tt.DefinitionError);
  });

  test('signatures check arguments and fill in defaults', () => {
    const booking = new Booking(input());
    expect([booking.price(10), stored.repeat('ab', 2)]).toEqual([20, 'abab']);
    expect(issuesOf(() => booking.price(1.5))).toEqual(['rate type']);
    expect(issuesOf(() => stored.repeat('ab', 1.5))).toEqual(['1 type']);
  });

  test('configure reaches stored code', () => {
    tt.configure({ messages: ({ code }) => `bad ${code}` });
    expect(stored.Point.getMessage({ x: 1 })).toBe('bad missing');
    tt.configure({ maxIssues: 1 });
    expect(issuesOf(() => new Booking({}))).toEqual(['booking_id missing', ' too_many_issues']);
    tt.configure({ checkSignatures: false });
    expect(stored.repeat('ab', 1.5)).toBe('ab');
  });
}
