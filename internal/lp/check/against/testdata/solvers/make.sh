#!/usr/bin/env bash
# Writes NAME.txtar for each NAME.lp here: what each solver answers for the model as posed and as exported.
# It needs lp68, Debian's glpk-utils, coinor-cbc, coinor-clp and lp-solve, and npm's highs on NODE_PATH.
# The files were made with GLPK 5.0, Cbc 2.10.8, Clp 1.17.6, lp_solve 5.5.2.5 and highs 1.15.4.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

highs() { # MODEL raw|pretty
  node -e '
    const [file, layout] = process.argv.slice(1);
    require("highs")().then((highs) => {
      const model = highs.createModel({ format: "lp", data: require("fs").readFileSync(file, "utf8") });
      model.options.set({ output_flag: false });
      model.run();
      process.stdout.write(model.exportSolution(layout === "pretty"));
    });' "$@" >answer
}

sample() { # NAME COMMAND...; the command writes the file "answer"
  rm -f answer
  "${@:2}" >log || true # lp_solve fails on a model without an optimum
  [[ -f answer ]] || mv log answer
  echo "-- $form/$1 --"
  printf '%s\n' "$(<answer)"
}

for model in "$here"/*.lp; do
  cp "$model" posed.lp
  lp68 punch posed.lp --legend legend >deck
  lp68 export deck --legend legend >exported.lp
  for form in posed exported; do
    glpsol --lp $form.lp --check --wfreemps model.mps >log
    sense=-min
    if grep -q Maximize $form.lp; then sense=-max; fi
    sample glpsol-o glpsol --lp $form.lp --nopresol -o answer
    sample glpsol-o-interior glpsol --lp $form.lp --interior -o answer
    sample glpsol-w glpsol --lp $form.lp --nopresol -w answer
    sample glpsol-w-presolved glpsol --lp $form.lp -w answer
    sample glpsol-w-interior glpsol --lp $form.lp --interior -w answer
    sample highs-raw highs $form.lp raw
    sample highs-pretty highs $form.lp pretty
    sample cbc cbc $form.lp solve solution answer
    sample cbc-with-rows cbc $form.lp solve printingOptions all solution answer
    sample clp clp $form.lp solve solution answer
    sample clp-with-log clp $form.lp solve solution '$'
    sample lp_solve-S1 lp_solve -fmps model.mps $sense -S1
    sample lp_solve-S4 lp_solve -fmps model.mps $sense -S4
  done >"${model%.lp}.txtar"
done
