import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { createContext, runInContext } from 'node:vm';
import { install } from '../../src/methods/install.js';
import { NAMES } from '../support/names.js';

/** A realm with a String.prototype of its own, to patch or freeze. */
function newRealm(setUp = '') {
  const context = createContext();
  const run = (code) => runInContext(code, context);
  run(setUp);
  const snapshot = () => Object.getOwnPropertyDescriptors(run('String.prototype'));
  const before = snapshot();
  return {
    run,
    load: (entry) =>
      run(
        buildSync({ entryPoints: [`src/${entry}.ts`], bundle: true, write: false }).outputFiles[0]
          .text,
      ),
    changed: () =>
      Object.entries(snapshot())
        .filter(([name, { value }]) => value !== before[name]?.value)
        .map(([name]) => name),
  };
}

describe('installing', () => {
  it('adds two methods for register, and no global', () => {
    const realm = newRealm();
    realm.load('register');
    expect(realm.changed()).to.have.members(['trimPrefix', 'trimSuffix']);
    expect(realm.run('Object.keys(globalThis).length')).to.equal(0);
  });

  it('adds sixteen methods for register/all, with register before or after it', () => {
    for (const entries of [['register-all'], ['register', 'register-all', 'register']]) {
      const realm = newRealm();
      entries.forEach(realm.load);
      expect(realm.changed()).to.have.members(NAMES);
    }
  });

  it('replaces a hand-written method or accessor, and hides it from for…in', () => {
    const realm = newRealm(`
      String.prototype.trimSuffix = function (s) { return this.slice(0, -s.length) };
      Object.defineProperty(String.prototype, 'trimPrefix', { get() {}, configurable: true });
    `);
    realm.load('register');
    expect(realm.run(`'ab'.trimPrefix('a').trimSuffix('')`)).to.equal('b');
    expect(realm.run('Object.keys(String.prototype).length')).to.equal(0);
  });

  it('loads again, even once the prototype takes no new names', () => {
    const realm = newRealm();
    realm.load('register');
    realm.run('Object.preventExtensions(String.prototype)');
    realm.load('register');
    expect(realm.run(`'ab'.trimPrefix('a')`)).to.equal('b');
  });

  it('checks every name before it installs the first', () => {
    class Methods {
      harmless() {}
      length() {} // locked on every String.prototype
    }
    expect(() => install(Methods)).to.throw(
      TypeError,
      /String.prototype.length: .*plain functions/,
    );
    expect(String.prototype).not.to.have.property('harmless');
    expect(String.prototype.constructor).to.equal(String);
  });

  it('hides methods that a transpiler has left enumerable', () => {
    try {
      install({ prototype: { loose() {} } });
      expect(String.prototype).to.have.property('loose');
      expect(Object.keys(String.prototype)).to.deep.equal([]);
    } finally {
      delete String.prototype.loose;
    }
  });

  const locks = [
    [
      'register-all',
      'hasSuffix',
      `Object.defineProperty(String.prototype, 'hasSuffix', { value: 1 })`,
    ],
    ['register', 'trimPrefix', 'Object.freeze(String.prototype)'],
    [
      'register',
      'trimSuffix',
      `String.prototype.trimPrefix = 1; Object.preventExtensions(String.prototype)`,
    ],
    [
      'register',
      'trimSuffix',
      `Object.defineProperty(String.prototype, 'trimSuffix', { writable: true })`,
    ],
  ];
  for (const [entry, name, lock] of locks) {
    it(`${entry} installs nothing and points to the functions after ${lock}`, () => {
      const realm = newRealm(lock);
      const advice = new RegExp(
        `Cannot install .*${name}: .*plain functions from 'str-trim-affix'`,
      );
      expect(() => realm.load(entry)).to.throw(realm.run('TypeError'), advice);
      expect(realm.changed()).to.deep.equal([]);
    });
  }
});
