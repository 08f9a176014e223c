type NonEmptyArray<T> = readonly [T, ...T[]];
type Fresh<T> = [T, ...T[]];
type NonEmptyIterable<T> = Iterable<T> & ({
    readonly 0: unknown;
} | readonly [...unknown[], unknown] | {
    readonly nonEmpty: true;
});
type Result<T, E> = {
    ok: true;
    value: T;
} | {
    ok: false;
    error: E;
};
type Predicate<T> = (element: T) => boolean;

declare const Inspectable: new () => object;
declare abstract class Base<T> extends Inspectable {
    protected constructor();
    static [Symbol.hasInstance](value: unknown): boolean;
    abstract get [Symbol.toStringTag](): string;
    abstract iterator(): IterableIterator<T>;
    [Symbol.iterator](): IterableIterator<T>;
    get isEmpty(): false;
    get nonEmpty(): true;
    abstract toArray(): Fresh<T>;
    equals(other: unknown): boolean;
    toJSON(): unknown;
    toString(): string;
    protected snapshot(): unknown;
    protected isSameKind(other: unknown): other is this;
}

declare class NonEmptyMap<out K, out V> extends Base<[K, V]> implements ReadonlyMap<K, V> {
    #private;
    private constructor();
    static of<K, V>(...entries: NonEmptyArray<readonly [K, V]>): NonEmptyMap<K, V>;
    static from<K, V>(entries: NonEmptyIterable<readonly [K, V]>): NonEmptyMap<K, V>;
    static from<K, V>(entries: Iterable<readonly [K, V]>): NonEmptyMap<K, V> | undefined;
    get [Symbol.toStringTag](): "NonEmptyMap";
    get size(): number;
    get head(): [K, V];
    get last(): [K, V];
    get(key: K): V | undefined;
    has(key: K): boolean;
    keys(): ReturnType<Map<K, V>["keys"]>;
    values(): ReturnType<Map<K, V>["values"]>;
    entries(): ReturnType<Map<K, V>["entries"]>;
    iterator(): IterableIterator<[K, V]>;
    [Symbol.iterator]: () => ReturnType<Map<K, V>["entries"]>;
    forEach(visit: (value: V, key: K, map: this) => void, thisArg?: unknown): void;
    updated(key: K, value: V): NonEmptyMap<K, V>;
    mapValues<U>(transform: (value: V, key: K) => U): NonEmptyMap<K, U>;
    toArray(): Fresh<[K, V]>;
    toMap(): Map<K, V>;
    equals(other: unknown): boolean;
    toString(): string;
    protected snapshot(): unknown;
}

type Comparator<T> = (a: T, b: T) => number;
type NaturallyOrdered = Iterable<number | bigint> | Iterable<string> | Iterable<boolean> | Iterable<Date>;
type NaturalKey<T> = ((element: T) => number | bigint) | ((element: T) => string) | ((element: T) => boolean) | ((element: T) => Date);

declare function isNonEmpty<T>(array: T[]): array is Fresh<T>;
declare function isNonEmpty<T>(array: readonly T[]): array is NonEmptyArray<T>;
declare function head<A extends NonEmptyArray<unknown>>(array: A): A[0];
declare function last<A extends NonEmptyArray<unknown>>(array: A): A[number];
declare function map<A extends NonEmptyArray<unknown>, U>(array: A, transform: (element: A[number], index: number) => U): Fresh<U>;
declare function flatMap<A extends NonEmptyArray<unknown>, U>(array: A, expand: (element: A[number], index: number) => NonEmptyIterable<U>): Fresh<U>;
declare function reverse<A extends NonEmptyArray<unknown>>(array: A): Fresh<A[number]>;
declare function sort<A extends NonEmptyArray<unknown> & NaturallyOrdered>(array: A): Fresh<A[number]>;
declare function sort<A extends NonEmptyArray<unknown>>(array: A, compare: Comparator<A[number]>): Fresh<A[number]>;
declare function groupBy<A extends NonEmptyArray<unknown>, K>(array: A, key: (element: A[number]) => K): NonEmptyMap<K, Fresh<A[number]>>;
declare function minBy<A extends NonEmptyArray<unknown>>(array: A, key: NaturalKey<A[number]>): A[number];
declare function minBy<A extends NonEmptyArray<unknown>, K>(array: A, key: (element: A[number]) => K, compare: Comparator<K>): A[number];
declare function maxBy<A extends NonEmptyArray<unknown>>(array: A, key: NaturalKey<A[number]>): A[number];
declare function maxBy<A extends NonEmptyArray<unknown>, K>(array: A, key: (element: A[number]) => K, compare: Comparator<K>): A[number];

type Anything = string | number | bigint | boolean | NonNullable<unknown> | null | undefined;
interface Kind {
    element: unknown;
    same: unknown;
    holding: unknown;
    plain: unknown;
    addable: Anything;
    text: Iterable<unknown>;
}
interface GeneralKind extends Kind {
    holding: this["same"];
    text: never;
}
type Same<C extends Kind, T> = (C & {
    element: T;
})["same"];
type Holding<C extends Kind, T> = (C & {
    element: T;
})["holding"];
type Plain<C extends Kind, T> = (C & {
    element: T;
})["plain"];

interface Store<T> {
    readonly size: number;
    readonly last: T;
    get(index: number): T;
    flat(): readonly T[];
    appended(element: T): Store<T>;
    prepended(element: T): Store<T>;
}

type Text = {
    readonly theString: string;
};
declare abstract class Foldable<T> extends Base<T> {
    #private;
    protected constructor(store: Store<T>);
    protected get store(): Store<T>;
    protected get items(): readonly T[];
    get head(): T;
    get last(): T;
    get size(): number;
    get length(): number;
    iterator(): IterableIterator<T>;
    toArray(): Fresh<T>;
    forEach(visit: (element: T, index: number) => void): void;
    contains(element: T): boolean;
    exists(test: Predicate<T>): boolean;
    forall(test: Predicate<T>): boolean;
    count(test: Predicate<T>): number;
    find<U extends T>(test: (element: T) => element is U): U | undefined;
    find(test: Predicate<T>): T | undefined;
    collectFirst<U>(pick: (element: T) => U | undefined): U | undefined;
    sameElements(other: Iterable<T>): boolean;
    fold<U>(start: U, combine: (result: U, element: T) => U): U;
    foldLeft<U>(start: U, combine: (result: U, element: T) => U): U;
    foldRight<U>(start: U, combine: (element: T, result: U) => U): U;
    reduce(combine: (result: T, element: T) => T): T;
    reduceLeft(combine: (result: T, element: T) => T): T;
    reduceRight(combine: (element: T, result: T) => T): T;
    sum(this: Iterable<number> | Text): number;
    sum(this: Iterable<bigint>): bigint;
    product(this: Iterable<number> | Text): number;
    product(this: Iterable<bigint>): bigint;
    protected toNumber(element: T): number;
    min(this: NaturallyOrdered): T;
    min(compare: Comparator<T>): T;
    max(this: NaturallyOrdered): T;
    max(compare: Comparator<T>): T;
    minBy(key: NaturalKey<T>): T;
    minBy<K>(key: (element: T) => K, compare: Comparator<K>): T;
    maxBy(key: NaturalKey<T>): T;
    maxBy<K>(key: (element: T) => K, compare: Comparator<K>): T;
    mkString(separator?: string): string;
    mkString(start: string, separator: string, end: string): string;
    copyToArray(target: {
        [index: number]: T;
        readonly length: number;
    }, start?: number, count?: number): void;
    copyToBuffer(target: {
        push(element: T): unknown;
    }): void;
    to<C>(build: (elements: Fresh<T>) => C): C;
    toSet(): Set<T>;
    toMap<K, V>(this: Iterable<readonly [K, V]>): Map<K, V>;
    toMap(this: Text): Map<number, string>;
}

declare abstract class Collection<T, C extends Kind> extends Foldable<T> {
    #private;
    protected abstract same<U>(elements: readonly U[]): Same<C, U>;
    protected holding<U>(elements: U[]): Holding<C, U>;
    protected plain<U>(elements: U[]): Plain<C, U>;
    map<U>(transform: (element: T, index: number) => U): Same<C, U>;
    flatMap<U>(expand: (element: T, index: number) => NonEmptyIterable<U> | C["text"]): Same<C, U>;
    flatten<U>(this: Iterable<NonEmptyIterable<U>>): Same<C, U>;
    concat<U extends C["addable"]>(other: Iterable<U>): Same<C, T | U>;
    union<U extends C["addable"]>(other: Iterable<U>): Same<C, T | U>;
    scan<U>(start: U, combine: (result: U, element: T) => U): Same<C, U>;
    scanLeft<U>(start: U, combine: (result: U, element: T) => U): Holding<C, U>;
    scanRight<U>(start: U, combine: (element: T, result: U) => U): Holding<C, U>;
    groupBy<K>(key: (element: T) => K): NonEmptyMap<K, Same<C, T>>;
    grouped(size: number): IterableIterator<Same<C, T>>;
    sliding(size: number, step?: number): IterableIterator<Same<C, T>>;
    zipWithIndex(): Holding<C, [T, number]>;
    zipAll<O, U extends C["addable"]>(other: Iterable<O>, thisFiller: U, otherFiller: O): Holding<C, [T | U, O]>;
    unzip<L, R>(this: Iterable<readonly [L, R]>): [Holding<C, L>, Holding<C, R>];
    unzip<L, R>(split: (element: T) => readonly [L, R]): [Holding<C, L>, Holding<C, R>];
    unzip3<L, M, R>(this: Iterable<readonly [L, M, R]>): [Holding<C, L>, Holding<C, M>, Holding<C, R>];
    unzip3<L, M, R>(split: (element: T) => readonly [L, M, R]): [Holding<C, L>, Holding<C, M>, Holding<C, R>];
    transpose<U>(this: Iterable<NonEmptyIterable<U>>): Same<C, Same<C, U>>;
    filter<U extends T>(test: (element: T, index: number) => element is U): Plain<C, U>;
    filter(test: (element: T, index: number) => boolean): Plain<C, T>;
    tail(): Plain<C, T>;
    take(count: number): Plain<C, T>;
    drop(count: number): Plain<C, T>;
    slice(start?: number, end?: number): Plain<C, T>;
}

declare abstract class Sequence<T, C extends Kind> extends Collection<T, C> {
    protected abstract around<U>(store: Store<U>): Same<C, U>;
    protected same<U>(elements: readonly U[]): Same<C, U>;
    get(index: number): T;
    isDefinedAt(index: number): boolean;
    indices(): Fresh<number>;
    lengthCompare(length: number): number;
    indexOf(element: T, from?: number): number;
    lastIndexOf(element: T, end?: number): number;
    indexWhere(test: Predicate<T>, from?: number): number;
    lastIndexWhere(test: Predicate<T>, end?: number): number;
    prefixLength(test: Predicate<T>): number;
    segmentLength(test: Predicate<T>, from?: number): number;
    containsSlice(slice: Iterable<T>): boolean;
    indexOfSlice(slice: Iterable<T>, from?: number): number;
    lastIndexOfSlice(slice: Iterable<T>, end?: number): number;
    startsWith(prefix: Iterable<T>, offset?: number): boolean;
    endsWith(suffix: Iterable<T>): boolean;
    corresponds<U>(other: Iterable<U>, test: (element: T, otherElement: U) => boolean): boolean;
    appended<U extends C["addable"]>(element: U): Same<C, T | U>;
    prepended<U extends C["addable"]>(element: U): Same<C, T | U>;
    updated<U extends C["addable"]>(index: number, element: U): Same<C, T | U>;
    patch<U extends C["addable"]>(from: number, elements: NonEmptyIterable<U> | C["text"], replaced: number): Same<C, T | U>;
    padTo<U extends C["addable"]>(length: number, filler: U): Same<C, T | U>;
    protected checked<U>(element: U): U;
    distinct(): Same<C, T>;
    reverse(): Same<C, T>;
    reverseIterator(): IterableIterator<T>;
    reverseMap<U>(transform: (element: T) => U): Holding<C, U>;
    sorted(this: NaturallyOrdered): Same<C, T>;
    sorted(compare: Comparator<T>): Same<C, T>;
    sortBy(key: NaturalKey<T>): Same<C, T>;
    sortBy<K>(key: (element: T) => K, compare: Comparator<K>): Same<C, T>;
    sortWith(precedes: (a: T, b: T) => boolean): Same<C, T>;
    permutations(): IterableIterator<Same<C, T>>;
}

interface ChainKind extends GeneralKind {
    same: Chain<this["element"]>;
    plain: this["element"][];
}
declare class Chain<out T> extends Sequence<T, ChainKind> {
    static of<T>(...elements: NonEmptyArray<T>): Chain<T>;
    static from<T>(elements: NonEmptyIterable<T>): Chain<T>;
    static from<T>(elements: Iterable<T>): Chain<T> | undefined;
    get [Symbol.toStringTag](): "Chain";
    prepended<U extends ChainKind["addable"]>(element: U): Chain<T | U>;
    protected around<U>(store: Store<U>): Chain<U>;
}
declare const End: {
    readonly prepended: <T>(element: T) => Chain<T>;
    readonly toString: () => string;
};

declare class Size0Error extends RangeError {
    readonly name = "Size0Error";
    constructor(subject: string);
    static [Symbol.hasInstance](value: unknown): boolean;
}

interface SetKind extends GeneralKind {
    same: NonEmptySet<this["element"]>;
    plain: Set<this["element"]>;
}
declare class NonEmptySet<out T> extends Collection<T, SetKind> {
    #private;
    private constructor();
    static of<T>(...elements: NonEmptyArray<T>): NonEmptySet<T>;
    static from<T>(elements: NonEmptyIterable<T>): NonEmptySet<T>;
    static from<T>(elements: Iterable<T>): NonEmptySet<T> | undefined;
    get [Symbol.toStringTag](): "NonEmptySet";
    has(element: T): boolean;
    contains(element: T): boolean;
    added<U extends SetKind["addable"]>(...elements: readonly U[]): NonEmptySet<T | U>;
    equals(other: unknown): boolean;
    protected same<U>(elements: readonly U[]): NonEmptySet<U>;
    protected plain<U>(elements: U[]): Set<U>;
}

type NotEmpty<S extends string> = "" extends S ? {
    error: "The text may be empty: use NonEmptyString.from, which then gives undefined";
} : unknown;
interface StringKind extends Kind {
    same: NonEmptyString;
    holding: Fresh<this["element"]>;
    plain: string;
    addable: string;
    text: string;
}
declare class NonEmptyString extends Sequence<string, StringKind> {
    #private;
    static of<S extends string>(first: S & NotEmpty<S>, ...rest: string[]): NonEmptyString;
    static from<S extends string>(text: (S & NotEmpty<S>) | NonEmptyString): NonEmptyString;
    static from<S extends string>(texts: readonly [S & NotEmpty<S>, ...string[]]): NonEmptyString;
    static from(text: Iterable<string>): NonEmptyString | undefined;
    get [Symbol.toStringTag](): "NonEmptyString";
    get theString(): string;
    charAt(index: number): string;
    toMap(): Map<number, string>;
    toString(): string;
    toJSON(): string;
    protected around<U>(store: Store<U>): NonEmptyString;
    protected same<U>(elements: readonly U[]): NonEmptyString;
    protected holding<U>(elements: U[]): Fresh<U>;
    protected plain<U>(elements: U[]): string;
    protected checked<U>(element: U): U;
    protected toNumber(element: string): number;
}

declare abstract class Growable<T> extends Base<T> {
    #private;
    protected constructor(elements: Fresh<T>);
    get length(): number;
    get first(): T;
    set first(element: T);
    get last(): T;
    set last(element: T);
    get(index: number): T;
    at(index: number): T | undefined;
    set(index: number, element: T): void;
    iterator(): IterableIterator<T>;
    toArray(): Fresh<T>;
    push(element: T): void;
    pop(): T | undefined;
    splice(start: number, end?: number, elements?: Iterable<T>): T[];
    capacity(): number;
    reserve(additional: number): void;
    reserveExact(additional: number): void;
    shrinkToFit(): void;
    protected checkRange(start: number, end: number): void;
}

declare class NonEmptyVec<T> extends Growable<T> {
    constructor(first: T, rest?: Iterable<T>);
    static [Symbol.hasInstance](value: unknown): boolean;
    static of<T>(...elements: NonEmptyArray<T>): NonEmptyVec<T>;
    static from<T>(elements: NonEmptyIterable<T>): NonEmptyVec<T>;
    static from<T>(elements: Iterable<T>): NonEmptyVec<T> | undefined;
    static singleton<T>(element: T): NonEmptyVec<T>;
    static withCapacity<T>(first: T, capacity: number): NonEmptyVec<T>;
    static tryFromVec<T>(elements: Iterable<T>): Result<NonEmptyVec<T>, Size0Error>;
    static fromVec<T>(elements: readonly T[]): Result<NonEmptyVec<T>, readonly T[]>;
    get [Symbol.toStringTag](): "NonEmptyVec";
    tryPop(): Result<T, Size0Error>;
    tryRemove(index: number): Result<T, Size0Error>;
    trySwapRemove(index: number): Result<T, Size0Error>;
    tryTruncate(length: number): Result<void, Size0Error>;
    tryResize(length: number, filler: T): Result<void, Size0Error>;
    trySplitOff(index: number): Result<NonEmptyVec<T>, Size0Error>;
    drain(start?: number, end?: number): T[];
    insert(index: number, element: T): void;
    extend(elements: Iterable<T>): void;
    extendFromSlice(elements: readonly T[]): void;
    append(source: T[]): void;
    swap(a: number, b: number): void;
    reverse(): void;
    sort(this: NaturallyOrdered): void;
    sort(compare: Comparator<T>): void;
    dedup(): void;
    dedupByKey(key: (element: T) => unknown): void;
    dedupBy(repeats: (element: T, kept: T) => boolean): void;
    mapped<U>(transform: (element: T, index: number) => U): NonEmptyVec<U>;
    tryMapped<U, E>(transform: (element: T, index: number) => Result<U, E>): Result<NonEmptyVec<U>, E>;
    clone(): NonEmptyVec<T>;
    cloneFrom(source: NonEmptyIterable<T>): void;
    intoVec(): Fresh<T>;
    asVec(): NonEmptyArray<T>;
    asSlice(): NonEmptyArray<T>;
    equals(other: unknown): boolean;
    compare(this: NaturallyOrdered, other: Iterable<T>): number;
    compare(other: Iterable<T>, compare: Comparator<T>): number;
    lt(this: Ordered<T>, other: Iterable<T>): boolean;
    le(this: Ordered<T>, other: Iterable<T>): boolean;
    gt(this: Ordered<T>, other: Iterable<T>): boolean;
    ge(this: Ordered<T>, other: Iterable<T>): boolean;
    min(this: Ordered<T>, other: NonEmptyVec<T>): NonEmptyVec<T>;
    max(this: Ordered<T>, other: NonEmptyVec<T>): NonEmptyVec<T>;
    clamp(this: Ordered<T>, min: NonEmptyVec<T>, max: NonEmptyVec<T>): NonEmptyVec<T>;
}
type Ordered<T> = NonEmptyVec<T> & NaturallyOrdered;

interface VectorKind extends GeneralKind {
    same: NonEmptyVector<this["element"]>;
    plain: this["element"][];
}
declare class NonEmptyVector<out T> extends Sequence<T, VectorKind> {
    static of<T>(...elements: NonEmptyArray<T>): NonEmptyVector<T>;
    static from<T>(elements: NonEmptyIterable<T>): NonEmptyVector<T>;
    static from<T>(elements: Iterable<T>): NonEmptyVector<T> | undefined;
    get [Symbol.toStringTag](): "NonEmptyVector";
    protected around<U>(store: Store<U>): NonEmptyVector<U>;
}

export { Chain, End, type NonEmptyArray, type NonEmptyIterable, NonEmptyMap, NonEmptySet, NonEmptyString, NonEmptyVec, NonEmptyVector, type Result, Size0Error, NonEmptyVec as Vec1, flatMap, groupBy, head, isNonEmpty, last, map, maxBy, minBy, reverse, sort };
