// The types of what the Go side sends. Packages web, api and playback define them.

/**
 * @typedef {{deck: string, program: string, dimension: string, core: number, legend: string,
 *   compile?: boolean, switches?: number[], keyboard?: string}} Order
 *   Cards and the machine to run them on, as in a request or a link.
 * @typedef {{name: string, title: string, text: string, request: Order}} Choice
 * @typedef {{title: string, examples: Choice[]}} Group
 * @typedef {"machine" | "keypunch" | "storage" | "bring"} View
 * @typedef {{name: string, title: string, example: string, question: string[], answer: string,
 *   view?: View, caret?: Place, digits?: boolean}} Lesson
 * @typedef {{width: number, height: number, firstColumn: number, columnPitch: number, rowPitch: number,
 *   holeWidth: number, holeHeight: number, printLine: number}} Geometry
 * @typedef {{worker: string, wasm: string, bytes: number}} Engine
 * @typedef {{geometry: Geometry, punches: Record<string, number[]>, programs: Choice[], groups: Group[],
 *   lessons: Lesson[], engine: Engine | null, saved: Show | null, example: Choice | null}} Opening
 *
 * @typedef {{line?: number, column?: number, width?: number}} Place
 * @typedef {Place & {text: string, kind?: string, file?: string}} Note
 * @typedef {{name: string, column: number, width: number, value: string, remark?: string}} Field
 * @typedef {{line: number, text: string, name: string, fields: Field[]}} Card
 * @typedef {{label: string, kind: string, part: string, brief: string, words: string[], jumps: number[],
 *   lines?: number[]}} Statement
 * @typedef {{name: string, digits: number, estimated?: boolean}} Area
 * @typedef {{core: number, reserved: number, needed: number, areas: Area[],
 *   fits: boolean, summary: string, note: string}} StorageMap
 * @typedef {{words: string, objective: string, constraints: string[]}} Problem
 * @typedef {{name: string, part: string, size: number[], first: number, stride: number}} Variable
 * @typedef {{source: Card[], errors: Note[], variables: Variable[], switches: number[], keyboard: string,
 *   accepts: boolean}} Job
 * @typedef {{title: string, file: string, year: string, dimension: string, listing: Statement[],
 *   storage: StorageMap | null, names: Record<number, string>, cards: Card[], notes: Note[],
 *   refusal: Note | null, problem: Problem | null, job: Job | null, run: Run | null}} Show
 *
 * @typedef {[number, number]} Pair
 * @typedef {{i: number, j: number, value: string, stored: string}} Write
 * @typedef {{s: number, v?: string[], b?: {value: string, sign: number}, f?: Pair[], w?: Write[], l?: number[][],
 *   p?: number, c?: number, t?: number, d?: number, e?: string, m?: Record<number, string>, a?: number[]}} Step
 * @typedef {{row: number, column: number, begin: number, end: number, summary: string}} Pivot
 * @typedef {{axes: Pair, low: Pair, high: Pair, corners: Pair[], lines: {label: number, ends: [Pair, Pair]}[],
 *   path: Pair[], objective: number[], objectiveName: string}} Region
 * @typedef {{word: string, summary: string, causes: {text: string, step: number}[], answer: string}} Verdict
 * @typedef {{title: string, lines: string[]}} Section
 * @typedef {{headline: string, paper: string, sections?: Section[]}} Answer
 * @typedef {{processor: number, devices: number}} Time In microseconds.
 * @typedef {{rows: number, columns: number, objectiveRow: number, labelled: boolean, paper: string,
 *   outputs: {device: string, end: number}[], steps: Step[], pivots: Pivot[], cut: string, time: Time,
 *   exact: string[][][], region: Region | null, answer: Answer, verdict: Verdict | null}} Run
 */

export {};
