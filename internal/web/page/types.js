// What the command sends: internal/playback and internal/web have the Go side.
// This file holds types alone, and is no part of the page.

/**
 * @typedef {{deck: string, program: string, dimension: string, core: number, legend: string}} Order
 *   A deck and its machine, as in a request or a link.
 * @typedef {{name: string, text: string, request: Order}} Choice
 * @typedef {{title: string, example: string, question: string, answer: string}} Lesson
 * @typedef {{width: number, height: number, firstColumn: number, columnPitch: number, rowPitch: number,
 *   holeWidth: number, holeHeight: number, printLine: number}} Geometry
 * @typedef {{geometry: Geometry, punches: Record<string, number[]>, programs: Choice[], examples: Choice[],
 *   lessons: Lesson[], engine: Engine | null, saved: Show | null}} Opening
 * @typedef {{worker: string, wasm: string, bytes: number}} Engine
 *
 * @typedef {{text: string, file?: string, line?: number, column?: number, width?: number}} Note
 * @typedef {{name: string, column: number, width: number, value: string, remark?: string}} Field
 * @typedef {{line: number, text: string, name: string, fields: Field[]}} Card
 * @typedef {{label: string, kind: string, part: string, brief: string, words: string[], jumps: number[]}} Statement
 * @typedef {{core: number, reserved: number, needed: number, areas: {name: string, digits: number}[],
 *   fits: boolean, summary: string, note: string}} StorageMap
 * @typedef {{title: string, dimension: string, listing: Statement[], storage: StorageMap, names: Record<number, string>,
 *   cards: Card[], notes: Note[], refusal: Note | null, run: Run | null}} Show
 *
 * @typedef {[number, number]} Pair
 * @typedef {{i: number, j: number, value: string, stored: string}} Write
 * @typedef {{s: number, v?: string[], b?: {value: string, sign: number}, f?: Pair[], w?: Write[],
 *   l?: number[][], p?: number, c?: number}} Step
 * @typedef {{row: number, column: number, begin: number, end: number}} Pivot
 * @typedef {{axes: Pair, low: Pair, high: Pair, corners: Pair[], lines: {label: number, ends: [Pair, Pair]}[], path: Pair[]}} Region
 * @typedef {{word: string, summary: string, causes: {text: string, step: number}[], answer: string}} Verdict
 * @typedef {{rows: number, columns: number, labelled: boolean, paper: string, steps: Step[], pivots: Pivot[],
 *   cut: string, exact: string[][][], region: Region | null, verdict: Verdict}} Run
 */

export {};
