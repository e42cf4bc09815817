// What is read of graphql-js 15 to 17, which is not a dependency.

interface Named {
  readonly name: { readonly value: string };
}

/** A value in the syntax tree. Which fields it has depends on its `kind`. */
export interface ValueNode extends Partial<Named> {
  readonly kind: string;
  readonly value?: unknown;
  readonly values?: readonly ValueNode[];
  readonly fields?: readonly NamedNode[];
}

export interface NamedNode extends Named {
  readonly value: ValueNode;
}

export interface VariableNode {
  readonly variable: Named;
  readonly defaultValue?: ValueNode | undefined;
}

/** An operation, a fragment or a field. */
export interface SelectingNode {
  readonly variableDefinitions?: readonly VariableNode[] | undefined;
  readonly selectionSet?: { readonly selections: readonly object[] } | undefined;
}

export interface EnumValue {
  readonly name: string;
  readonly value: unknown;
}

/** A wrapper has `ofType`, an input object has fields, an enum has values, and a scalar has none. */
export interface InputType {
  readonly ofType?: InputType;
  getFields?(): Readonly<Record<string, InputValue | undefined>>;
  getValues?(): readonly EnumValue[];
}

/** An argument, or a field of an input object. */
export interface InputValue {
  readonly name: string;
  readonly type?: InputType;
  /** As resolvers get it. */
  readonly defaultValue?: unknown;
  /** Version 17's form, as a client would give it. */
  readonly default?: { readonly literal?: ValueNode; readonly value?: unknown } | undefined;
  readonly astNode?: { readonly defaultValue?: ValueNode } | null | undefined;
}

/** The part of graphql-js's `GraphQLResolveInfo` that is read. */
export interface ResolveInfo {
  readonly fieldNodes: readonly { readonly arguments?: readonly NamedNode[] | undefined }[];
  readonly variableValues: object;
  readonly operation?: SelectingNode;
  readonly fragments?: Readonly<Record<string, SelectingNode>>;
  readonly fieldName?: string;
  readonly parentType?: {
    getFields(): Readonly<
      Record<
        string,
        | { readonly args: readonly { readonly name: string; readonly defaultValue?: unknown }[] }
        | undefined
      >
    >;
  };
}
