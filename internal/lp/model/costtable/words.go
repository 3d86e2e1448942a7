package costtable

import (
	"github.com/lp68/lp68/internal/lazy"
	"github.com/lp68/lp68/internal/lp/model/grid"
)

// The margins of a transportation table, and its corner.
var (
	totalWord   = grid.Wholly(`totals?|sum|summe|total .*`)
	supplyAlone = grid.Wholly(`suppl(y|ies)`)
	marginAlone = grid.Wholly(`suppl(y|ies)|capacity|available|demands?|requirements?`)
	demandWord  = grid.AnyWord(`demands?|demanded|requirements?|required|needs?|needed|orders?|` +
		`bedarf|nachfrage|demande|demanda`)
	cornerHeading = lazy.Regexp(`(?i)[/\\]|^(from|to|name|no\.?|#|costs?|times?|` +
		`(origin|source|plant|factory|mill|warehouse|worker|person|machine|operator|employee|agent|job|task|row)s?)$`)
)
