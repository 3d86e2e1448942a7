package table_test

import (
	"strings"
	"testing"

	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/testkit/testmodel"
)

// Most tables here are one of these two problems.
const (
	workshop = "max 30 20; 4 2 <=40; 2 3 <=36"
	diet     = "min 3 2; 4 2 >=20; 1 3 >=15"

	workshopRows = "wood,4,2,<=,40\nhours,2,3,<=,36\n"
	workshopHead = ",desks,stools,,\n" + workshopRows
	workshopFile = workshopHead + "profit,30,20,max,\n"
)

func TestSumsAndSolverSheets(t *testing.T) {
	testmodel.WantModel(t, diet,
		",bran,meal,Supplied,,Needed\nCost,3,2,17,min,\nprotein,4,2,20,>=,20\nfibre,1,3,15,>=,15\n",
		",Provided,bran,meal,,\nCost,,3,2,min\nprotein,20,4,2,>=,20\nfibre,15,1,3,>=,15\n",
		",bran,meal,Ist,,Soll\nCost,3,2,,min,\nprotein,4,2,20,>=,20\nfibre,1,3,15,>=,15\n",
		",bran,meal,In the diet,,Minimum\nMin cost,3,2\nprotein,4,2,20,>=,20\nfibre,1,3,15,>=,15\n",
		",bran,meal,Intake,,Min\nCost,3,2,,min,\nprotein,4,2,0,>=,20\nfibre,1,3,0,>=,15\n",
		",bran,meal,Amount,,Min\nCost,3,2,,min,\nprotein,4,2,6,>=,20\nfibre,1,3,4,>=,15\n",
		",bran,meal,,,\nCost,3,2,,min,\nprotein,4,2,20,>=,20\nfibre,1,3,15,>=,15\n",
		",bran,meal,Provided,,Required\nCost,3,2,min,,\nprotein,4,2,20,>=,20\nfibre,1,3,15,>=,15\n",
		";Kleie;Mehl;Gehalt;;Bedarf\nMenge;3,00;4,00;;;\nKosten (min);3;2;17,00;;\nEiweiß;4;2;20,00;>=;20\n"+
			"Faser;1;3;15,00;>=;15\n",
	)
	testmodel.WantModel(t, workshop,
		",desks,stools,Used,,Available\nUnits,6,8\nMax profit,30,20,340\nwood,4,2,40,<=,40\nhours,2,3,36,<=,36\n",
		",desks,stools,Used,,Available\nOur plan,0,0\nMax profit,30,20,0\nwood,4,2,0,<=,40\nhours,2,3,0,<=,36\n",
		",a,b,Total,,\nBuilt,6,8,14\nProfit,30,20,340\nw,4,2,40,<=,40\nh,2,3,36,<=,36\nObjective:,Max\n",
		",desks,stools,Hours spent,,Cap\nHow many,,\nMax profit,30,20,\nwood,4,2,0,<=,40\nhours,2,3,0,<=,36\n",
		",desks,stools,Needs,,Have\nGuess,1.33,2.67\nMax profit,30,20,93.33\nwood,4,2,10.67,<=,40\n"+
			"hours,2,3,10.67,<=,36\n",
		",desks,stools,LHS,Sign,RHS,Slack\nprofit,30,20,340,max\nwood,4,2,40,<=,40,0\nhours,2,3,36,<=,36,0\n"+
			"Solution,6,8\n",
		",Total,desks,stools,,\nwood,40,4,2,<=,40\nhours,36,2,3,<=,36\nprofit,,30,20,max\n",
		",desks,stools,,\nDecision variables,6,8\n"+workshopRows+"profit,30,20,max,340\n",
		",desks,stools,Total,,\nValues,0,0\nwood,4,2,=SUMPRODUCT(B3:C3),<=,40\nhours,2,3,=SUMPRODUCT(B4:C4),<=,36\n"+
			"max,30,20\n",
		"Maximize profit\n,desks,stools\nNumber to make,6,8,Total profit\nUnit profit,$30,$20,$340\n\n"+
			"Constraints,,,Used,,Available\nwood,4,2,40,<=,40\nhours,2,3,36,<=,36\n",
		"Workshop,2024\n,,desks,stools\n,Profit per batch,30,20\n,,,,Hours,,Hours\n,,per batch,,Used,,Available\n"+
			",Plant 1,4,2,40,<=,40\n,Plant 2,2,3,36,<=,36\n,,desks,stools,,,Total profit (max)\n"+
			",Batches produced,6,8,,,340\n",
		",desks,stools\nQuantity,6,8\nUnit profit,30,20\nTotal profit (max),340\n,,,LHS,,RHS\n"+
			"wood,4,2,40,<=,40\nhours,2,3,36,<=,36\n",
		"Variables,desks,stools\n,6,8\nObjective\nMaximize,30,20,340\nSubject to\nwood,4,2,40,<=,40\n"+
			"hours,2,3,36,<=,36\n",
		",desks,stools,Total,,\nwood,4,2,40,<=,40\nhours,2,3,36,<=,36\nmax,30,20\nTotal profit,,,340\n",
		",desks,stools,Verbrauch,,\nGewinn,30,20,340,max\nwood,4,2,40,<=,40\nhours,2,3,36,<=,36\n",
		",desks,stools,Ist,,\nwood,4,2,0,<=,40\nhours,2,3,0,<=,36\nmax,30,20\n",
		",desks,stools,,,\nwood,4,2,0,<=,40\nhours,2,3,0,<=,36\nmax,30,20,0\n",
		",desks,stools,,Slack\nwood,4,2,<=40,0\nhours,2,3,<=36,0\nmax,30,20\n",
		workshopFile+"Solution->,6,8,,340\n",
		",desks,stools,Total,,\nUnits,6,8,14\nwood,4,2,40,<=,40\nhours,2,3,36,<=,36\nMax profit,30,20,340\n",
		",desks,stools,Total,,\nUnits,6,8\nwood,4,2,40,<=,40\nhours,2,3,36,<=,36\nMax profit,30,20,,=,340\n",
	)
	// An activity may lack a price, or have a name like that of the sums.
	testmodel.WantModel(t, "max 30 20 0; 4 2 1 <=40; 2 3 -1 <=36",
		",a,b,transfer,,\nwood,4,2,1,<=,40\nhours,2,3,-1,<=,36\nmax,30,20\n",
		",a,b,hay provided,,\nwood,4,2,1,<=,40\nhours,2,3,-1,<=,36\nmax,30,20,0\n",
		",a,b,hay delivered,,\nwood,4,2,1,<=,40\nhours,2,3,-1,<=,36\nmax,30,20\n",
	)
	testmodel.WantModel(t, "max 3 2 0; 1 0 1 <=4; 0 1 1 <=6", ",a,b,link,,\nr,1,0,1,<=,4\ns,0,1,1,<=,6\nmax,3,2\n")
	testmodel.WantModel(t, workshop, ",Collected,Delivered,,\n"+workshopRows+"max,30,20\n")
	testmodel.WantRefusals(t, [][2]string{
		{",a,b,Provided,Surplus,,\nCost,3,2,,,min\np,4,2,20,0,>=,20\nf,1,3,15,0,>=,15\n", "column D"},
		{",New,Used\na,1,1,<=,2\nmax,1,1\n", "may be an activity, or the rows' sums"},
		{",bran,meal,Ration,,\nCost,3,2,,min\np,4,2,12,>=,20\nf,1,3,8,>=,15\n",
			"column D: \"Ration\" may be an activity"},
		{workshopFile + "Units ordered,6,8\n", "model:5: column B: the row has no relation"},
		{",desks,stools\nUnits,6,8\nProfit,30,20\n" + workshopRows, "model:3: column A: no row is marked max or min"},
	})
}

func TestWhereTheLimitsStand(t *testing.T) {
	testmodel.WantModel(t, workshop,
		"Row,Type,RHS,a,b\nwood,<=,40,4,2\nhours,<=,36,2,3\nprofit,max,0,30,20\n",
		"Row,Sign,Available,a,b\nprofit,max,,30,20\nwood,<=,40,4,2\nhours,<=,36,2,3\n",
		"Row,Unit,Type,B,a,c\nwood,m3,<=,40,4,2\nhours,h,<=,36,2,3\nprofit,$,max,,30,20\n",
		"Row,Limit,a,b,Type\nwood,40,4,2,<=\nhours,36,2,3,<=\nprofit,,30,20,max\n",
		"Row,Type,a,b,Have\nwood,<=,4,2,40\nhours,<=,2,3,36\nprofit,max,30,20\n",
		"Row,Limit,a,b\nwood,<= 40,4,2\nhours,<= 36,2,3\nprofit,max,30,20\n",
		"Row,RHS,Type,a,b\nwood,40,<=,4,2\nhours,36,<=,2,3\nprofit,,max,30,20\n",
		",,,a,b\nwood,40,≥,4,2\nhours,36,≥,2,3\nmax,0,,30,20\n",
		",,a,b\n40,>=,4,2\n36,>=,2,3\n,max,30,20\n",
		"Resource,Unit,Supply,,a,b\nMax margin,$,,,30,20\nland,ha,40,>=,4,2\nwater,m3,36,>=,2,3\n",
		",Available,,Used,a,b\nMax profit,,,340,30,20\nwood,40,>=,40,4,2\nhours,36,>=,36,2,3\n",
		"Type,a,b,RHS\n<=,4,2,40\n<=,2,3,36\nmax,30,20,\n",
		",a,b,,,\nwood,4,2,<=,kg,40\nhours,2,3,<=,h,36\nmax,30,20\n",
		",a,b,Sign,LHS,RHS\nwood,4,2,<=,4,40\nhours,2,3,<=,2,36\nmax,30,20\n",
		",a,b,Available,,Used\nwood,4,2,40,>=,4\nhours,2,3,36,>=,2\nmax,30,20\n",
		",a,b,Limit,Sign,Slack\nwood,4,2,40,<=,0\nhours,2,3,36,<=,0\nmax,30,20\n",
		",a,b,,\nwood,4,2,＜＝,40\nhours,2,3,no more than,36\nmax,30,20\n,a,b,>=,0\n",
		",a,b,\nwood,4,2,at most 40\nhours,2,3,<=3.6e1\nmax,30,20\n",
	)
	testmodel.WantModel(t, diet, "Nutrient,Need,,a,b\nMin cost,,,3,2\nprotein,20,<=,4,2\nfibre,15,<=,1,3\n")
	testmodel.WantModel(t, "max 3 2; 1 -1 <=0", ",a,b,Type,RHS\nr,1,-1,<=,\nmax,3,2\n")
	testmodel.WantRefusals(t, [][2]string{
		{"Row,Type,Have,a,b\nwood,<=,40,4,2\nprofit,max,,30,20\n", "head the right one RHS"},
		{"Row,Have,a,b,Type\nwood,40,4,2,<=\nprofit,0,30,20,max\n", "head the right one RHS"},
		{"Row,Level,Type,a,b\nwood,40,<=,4,2\nhours,36,<=,2,3\nprofit,,max,30,20\n", "can be read either way"},
		{"Row,Available,Type,a,b\nwood,40,<=,4,2\norder,3,>=,1,0\nprofit,,max,30,20\n", "can be read either way"},
		{",a,b,,\nwood,4,2,<=4,40\nmax,30,20\n", "a limit beside its relation, and another"},
	})
}

func TestTwoSidedRows(t *testing.T) {
	testmodel.WantModel(t, "min 3 2; 4 2 >=20 <=60; 1 3 >=15",
		",Min,,a,b,,Max\np,20,<=,4,2,<=,60\nf,15,<=,1,3,,\nmin cost,,,3,2\n",
		",,,a,b,,\np,60,>=,4,2,>=,20\nf,,,1,3,>=,15\ncost,,,3,2,min\n",
		",Low,,a,b,,High\np,20,≤,4,2,≤,60\nf,15,≤,1,3,≤,∞\nmin cost,,,3,2\n",
		",Min,,a,b,Total,,Max\np,20,<=,4,2,20,<=,60\nf,15,<=,1,3,15,<=,\nmin cost,,,3,2,17\n",
		",a,b,Min,,Total,,Max\np,4,2,20,<=,20,<=,60\nf,1,3,15,<=,15,,\nmin cost,3,2\n",
		",a,b,Min,,,Max\np,4,2,20,<=,<=,60\nf,1,3,15,<=,,\nmin cost,3,2\n",
		",a,b,,Min,,Max\np,4,2,>=,20,<=,60\nf,1,3,>=,15,,\nmin cost,3,2\n",
		",a,b,,\np,4,2,>=20,<=60\nf,1,3,>=15,\nmin cost,3,2\n",
		",,a,b,\np,20 <=,4,2,<= 60\nf,15 <=,1,3,\nmin cost,,3,2\n",
		",a,b,Min,Max\np,4,2,20,60\nf,1,3,15,\ncost (min),3,2\n",
		",Lower limit,a,b,Upper limit\np,20,4,2,60\nf,15,1,3,none\nMinimize,,3,2\n",
		",Minimum,a,b,,Maximum\np,20,4,2,<=,60\nf,15,1,3,,\nmin cost,,3,2\n",
		",Low,a,b,,High\np,20,4,2,<=,60\nf,15,1,3,,\nmin,,3,2\n",
		",Min grams,a,b,,Max grams\np,20,4,2,<=,60\nf,15,1,3,,\nmin cost,0,3,2,,0\n",
		",a,b,lower_bound,upper_bound\np,4,2,20,60\nf,1,3,15,\nmin cost,3,2\n",
		",a,b,Min %,Max %\np,4,2,20,60\nf,1,3,15,\nmin cost,3,2\n",
		",a,b,,Required,Max allowed\np,4,2,>=,20,60\nf,1,3,>=,15,-\nmin cost,3,2\n",
		"Food,p,f,Cost (min)\na,4,1,3\nb,2,3,2\nMinimum,20,15\nMaximum,60,\n",
		"Food,p,f,Cost\na,4,1,3\nb,2,3,2\n,>=,>=,min\n,20,15\n,<=,\n,60,\n",
	)
	testmodel.WantRefusals(t, [][2]string{
		{",,,a,b,,\np,20,>=,4,2,<=,60\nmin,,,3,2\n", "on the same side"},
		{",,,a,b,,\np,20,<=,4,2,<=,60\nf,15,,1,3,<=,30\nmin,,,3,2\n", "model:3: column C: the row has no relation"},
		{",a,b,,\np,4,2,>=,20\n,,,<=,60\nmin,3,2\n", "model:3: column B: this row has a limit but no coefficients"},
		{",Required,a,b,,Allowed\np,20,4,2,<=,60\nf,15,1,3,<=,30\nmin,,3,2\n", "column B"},
		{",,,a,b,,\np,20,<=,4,2,<=,60\nmin,,,3,2,,9\n", "the objective cannot have a limit"},
		{",,,a,,b,,\np,20,<=,4,<=,2,<=,60\nmin,,,3,,2\n", "two relations at most"},
		{",a,b,,\np,4,2,between,20-60\nf,1,3,>=,15\nmin,3,2\n", "is no relation"},
	})
}

func TestTheObjectivesSense(t *testing.T) {
	for _, row := range []string{
		"Profit per min (max),30,20", "Output/min (max),30,20", "Max output (min),30,20", "Time (min),30,20,max",
		"Profit at min price (max),30,20", "min worked: maximize,30,20", "Profit [MAX],30,20", "Max Z,30,20,=,0",
		"Min. yield - max,30,20", "profit,30,20,->,max", "profit,30,20,=>,max", "Max output,30,20,,,min",
		"Pieces a min - maximum,30,20", "profit,30,20,,max", "profit,30,20,Maximise", "Profit per 10 min max,30,20",
	} {
		testmodel.WantModel(t, workshop, workshopHead+row)
	}
	testmodel.WantModel(t, workshop,
		",Unit,a,b,,\nwood,m3,4,2,<=,40\nMachine time (min),min,2,3,<=,36\nMax output,min,30,20\n",
		",a,b,,\nMax wood,4,2,<=,40\nMin cost,2,3,<=,36\nmax,30,20\n",
		",Max,Min,,\n"+workshopRows+"profit,30,20,max\n",
	)
	testmodel.WantModel(t, "min 30 20; 4 2 <=40; 2 3 <=36",
		workshopHead+"Time (min),30,20", workshopHead+"Min of max load,30,20", workshopHead+"Cost per min (min),30,20",
		workshopHead+"Cost at max load,30,20,min")
	testmodel.WantRefusals(t, [][2]string{
		{workshopHead + "Profit per min,30,20", "no row is marked max or min"},
		{workshopHead + "Profit (per min),30,20", "no row is marked max or min"},
		{",Unit,a,b,,\nwood,m3,4,2,<=,40\nOutput,min,30,20\n", "no row is marked max or min"},
		{workshopHead + "Net max load (min),30,20", "says both max and min"},
		{workshopHead + "Profit at min price,30,20", "no row is marked max or min"},
		{workshopHead + "Cost at maximum load,30,20", "no row is marked max or min"},
		{"Maximize\nMinimize\n" + workshopHead + "Profit,30,20", "no row is marked max or min"},
		{workshopHead + "Max profit,30,20,about", `"about" is no relation`},
		{"Maximize\n" + workshopHead + "Output (min),30,20", "and the title disagree"},
		{workshopHead + "Profit,30,20\nMax sales,5,5\n", "model:4"},
		{workshopHead + "Profit,30,20\nUpper bound,5,5\n", "no row is marked max or min"},
		{workshopHead + "max,30,20\nMax sales,5,5\n", "is the objective already"},
		{workshopFile + "Min cost,3,2\n", "model:5"},
	})
}

func TestRowsOfBounds(t *testing.T) {
	for _, rows := range []string{
		"Upper bound,3,5", "Max,3,5", "Maximum sales,3,5", "max demand,3,5,,", "UB,3,5", "At most,3,5",
		"Upper limit,3,5", "Max demand,3,5,<=,", "Demand (<=),3,5", "market,no more than 3,no more than 5",
		"Demand,3,5\n,>=,>=\nUnits made,1,1", "Upper bound,3,5\nUpper bound,1E+30,1e20",
		"market,<=3,≤ 5", ",<=3,<=5", "market,at most 3,at most 5", ",<=,<=\nDemand,3,5", "Upper bounds,3,5,<=,",
		"Lower bound,0,0\nUpper bound,3,5", "a,<=3,<=9\nb,<=4,<=5", "sign,>=0,>=0\nupper,3,5", "Sales (max),3,5",
	} {
		testmodel.WantModel(t, workshop+"; x1 <=3; x2 <=5", workshopFile+rows)
	}
	testmodel.WantModel(t, workshop+"; x1 >=1 <=3; x2 free",
		workshopFile+"Min,1,-inf\nMax,3,inf\n", workshopFile+"Lower,1,free\nUpper,3,-\n",
		workshopFile+"a,>=1,\nb,<=3,none\nsign,,free\n",
		"Upper bound,3,\n,desks,stools\nLower bound,1,-∞\nMax profit,30,20\n"+workshopRows,
	)
	testmodel.WantModel(t, workshop+"; x1 >=-2; x2 >=4 <=4", workshopFile+"fixed,>=-2,=4\n")
	testmodel.WantModel(t, "max 1 2 3; 1 1 1 <=9; x1 <=1; x2 <=2; x3 <=3",
		",a,b,c,\nr,1,1,1,<=9\nz,1,2,3,max\nm,<=1,<=2,<=3\n")
	testmodel.WantModel(t, workshop, workshopFile+"\"desks, stools >= 0\"\n", workshopFile+",100 kg,100 kg\n")
	testmodel.WantRefusals(t, [][2]string{
		{workshopFile + "market,3,5\n", "model:5: column B: the row has no relation"},
		{workshopFile + "market,<=3,5\n", "column C: \"5\" has no relation"},
		{workshopFile + "market,<=3 units,<=5 units\n", "looks like a limit"},
		{workshopFile + "market,max 3,max 5\n", "model:5"},
		{workshopFile + "market,0-3,0-5\n", "looks like a limit"},
		{workshopFile + "desks <= 3\n", "looks like a limit"},
		{workshopFile + "desks <= stools\n", "looks like a limit"},
		{workshopFile + "desks = 2\n", "looks like a limit"},
		{workshopFile + "range,[0 3],[1 5]\n", "looks like a limit"},
		{workshopFile + "mix,desks,,<=,stools\n", "looks like a limit"},
		{workshopFile + "stools,<=3\n", `names "stools", but has nothing for that activity`},
		{workshopFile + "stools,,,<=,3\n", "a limit but no coefficients"},
		{workshopFile + "Demand,3,5,<=,\n", "model:5: column E: the limit is empty"},
		{workshopFile + "Unrestricted?,no,yes\n", "write free, integer or binary"},
		{workshopFile + "Fixed cost,,,,100\n", "model:5: column D"},
		{workshopFile + "Acres,1,1,,100\n", "model:5: column D: the row has no relation"},
		{workshopFile + "Production,3,5\nSolution,6,8\n", "both look like a solver's values"},
		{workshopFile + "market,,,<=,\n,3,5\n", "model:6"},
		{workshopFile + "Max labour,2,3,,36\n", "model:5: column D: the row has no relation"},
		{workshopFile + "Time (min),2,3\n", "model:5"},
		{workshopFile + ",<=,<=\n", "this relation has no limit"},
		{"market,3,5\n" + workshopFile, "model:1: column B"},
		{workshopFile + ",stools,desks\npaint,1,2,<=,9\n", "keep the activities in one order"},
	})
}

func TestActivitiesInRows(t *testing.T) {
	testmodel.WantModel(t, workshop,
		"Crop,land,labour,Profit (max)\nwheat,4,2,30\nbeans,2,3,20\n,<=,<=,\nAvailable,40,36,\n",
		"Farm plan\n\nCrop,Max margin,land,labour\n,$,ha,h\nwheat,30,4,2\nbeans,20,2,3\nLimit,,<=40,<=36\n"+
			"Source: the farm\n",
		",land,labour,profit\nsign,<=,<=,max\nRHS,40,36,\nwheat,4,2,30\nbeans,2,3,20\n",
		",land,labour,profit\nwheat,4,2,30\nbeans,2,3,20\nlimit,40,36,\nrelation,<=,<=,max\n",
		",land,labour,profit\nSupply,40,36,\n,>=,>=,max\nwheat,4,2,30\nbeans,2,3,20\n",
		"Crop,Acres,land,labour,profit\nwheat,6,4,2,30\nbeans,8,2,3,20\nUsed,,40,36,340\n,,<=,<=,max\n"+
			"Available,,40,36\n",
		"No,Crop,land,labour,profit\n1,wheat,4,2,30\n2,beans,2,3,20\n,,<=,<=,max\n,limit,40,36\n",
		"Crop,Unit,land,labour,profit\nwheat,ha,4,2,30\nbeans,100 m2,2,3,20\n,,<=,<=,max\nlimit,,40,36\n",
		"Maximize profit\n,land,labour,profit\nwheat,4,2,30\nbeans,2,3,20\n,<=,<=\nlimit,40,36\n",
	)
	testmodel.WantModel(t, "max 30 20; 4 2 <=40", ",land,profit\nwheat,4,30\nbeans,2,20\n,<=,max\nlimit,40\n")
	testmodel.WantModel(t, workshop+"; x1 <=3; x2 <=5",
		",land,labour,profit,Max\nwheat,4,2,30,3\nbeans,2,3,20,5\n,<=,<=,max\nlimit,40,36\n",
		",land,labour,profit,market\nwheat,4,2,30,<=3\nbeans,2,3,20,<=5\n,<=,<=,max\nlimit,40,36\n",
	)
	testmodel.WantRefusals(t, [][2]string{
		{",land,labour,profit\nwheat,4,2O,30\nbeans,2,3,20\n,<=,<=,max\nlimit,40,36\n",
			`model:2: column C: "2O" is no number`},
		{",land,labour,profit\nwheat,4,2,30\nbeans,2,3,20\n,<=,,max\nlimit,40,36\n",
			"column C: the column has no relation"},
	})
}

func TestNamesUnitsAndNumbers(t *testing.T) {
	testmodel.WantModel(t, workshop,
		",a,b,Units,,\nwood,4,2,1000 L,<=,40\nhours,2,3,m2,<=,36\nmax,30,20\n",
		",Per,a,b,,\nwood,kg/m3,4,2,<=,40\nhours,t CO2,2,3,<=,36\nmax,,30,20\n",
		",Unit,a,b,,\nwood,m3,4,2,<=,40\nhours,,2,3,<=,36\nmax,,30,20\n",
		",Unit,a,b,,\nwood,100 kg,4,2,<=,40\nhours,1,2,3,<=,36\nmax,,30,20\n",
		",,a,b,,\nwood,m3,4,2,<=,40\nhours,100 h,2,3,<=,36\nmax,,30,20\n",
		",a,b,,,Note\nwood,4,2,<=,40,2 sheds\nhours,2,3,<=,36,see 1968\nmax,30,20\n",
		"Code,Name,a,b,,\n101,wood,4,2,<=,40\n205,hours,2,3,<=,36\n,max,30,20\n",
		",a,b,,\n1st shift,4,2,<=,40\n2nd shift,2,3,<=,36\nmax,30,20\n",
		",1,2,,\n"+workshopRows+"max,30,20\n",
		",a,b,,\neq,4,2,<=,40\nle,2,3,<=,36\nmax,30,20\n",
	)
	testmodel.WantModel(t, "max 3/2 1/2; 7/4 1/4 <=1000", ",a,b\nr,1 3/4,25%,’<=,1 000\nmax,1½,½\n")
	testmodel.WantRefusals(t, [][2]string{
		{",x\na,1,<=,2\n", "no row is marked max or min"},
		{",x\na,1,<=,2\nb,1,,2\nmax,1\n", "model:3: column C: the row has no relation"},
		{",x\na,1,?,2\nmax,1\n", "model:2: column C: this may be a ≤ or ≥ that was lost"},
		{",x\na,1,<=,2\nb,1,<>,2\nmax,1\n", "is no relation"},
		{",x\na,1,<=,2\nmax,one\nmin,1\nmax,2\n", "is the objective already"},
		{",x,y\na,1,1O,<=,2\nmax,1\n", `model:2: column C: "1O" is no number`},
		{"x,y\n1O,1,<=,2\n3,1,<=,2\n1,1,max\n", `model:2: column A: "1O" is no number`},
		{",x,y\na,1,4 kg,<=,2\nb,1,2 kg,<=,2\nmax,1\n", `"4 kg" is no number`},
		{",x,y\na,1,some,<=,2\nb,1,more,<=,2\nmax,1,1\n", `"some" is no number`},
		{",x,y\na,1,2,<=,40 ha\nb,1,2,<=,36 h\nmax,1,1\n", `"40 ha" is no number`},
		{",x,y\na,1,2,<=,lots\nb,1,2,<=,some\nmax,1,1\n", `"lots" is no number`},
		{",x,x\na,1,1,<=,2\nmax,1\n", "named twice"},
		{";x\na;1;<=;2.000\nmax;1\n", "--decimal"},
		{",x\na,1,<=,2,5\nmax,1\n", "decimal comma"},
		{"a,1,<=,2\nmax,1\n", "no header"},
	})
}

func TestNotesOnTables(t *testing.T) {
	testmodel.WantNotes(t, [][2]string{
		{workshopFile + "Upper bound,3,5\n", ""},
		{workshopFile + "Max sales,3,5\n", "read as bounds: each activity is at most its number"},
		{workshopFile + "Solution,6,8\n", "a solver's values"},
		{workshopHead + "Max output (min),30,20", "says both max and min"},
		{",x\na,1,<=,2\nz,3,max,6\n", "added to the objective as its constant"},
		{",x\na,1,<=,2\nb,1,<=\nmax,3\n", "is taken as zero"},
		{",x,y\na,1,1,<=,2\nmax,3\n", `"y" is taken for an activity that adds nothing`},
		{"Line,x\n1,1,<=,2\n2,1,<=,3\n,3,max\n", "if it only numbers the rows"},
		{workshopHead + "Profit per machine min,30,20", `and "min" for its sense`},
		{workshopHead + "Max demand,3,5", `"Max demand" is taken for the objective`},
		{",x (max 3),y\na,1,1,<=,2\nmax,3,2\n", "has a limit in its name"},
		{",x,y\na,1,1,=,2\nb,1,2,=,3\nmax,3,2\n", "every relation is ="},
		{workshopFile + "water,,,<=,50\n", "limits no activity"},
		{"Name,x\n7,1,<=,2\n4,1,<=,3\n,3,max\n", "is taken for the names of the rows"},
		{",Min,x,y\na,1,4,2,<=,40\nmax,,3,2\n", `"Min" is read as limits`},
		{",x,y,Ist\na,6,3,18,<=,24\nb,3,2,9,<=,9\nmax,10,28,30\n", "if it holds the sums of the rows, head it Total"},
		{",Level,,x,y\na,40,>=,4,2\nmax,,,3,2\n", `"a" is read as at most 40`},
	})
}

func TestAnActivityMayHaveAnyName(t *testing.T) {
	names := strings.Fields("Max Min Upper Current Result Name Row Constraint Unit Notes Slack Free Stock corn")
	for _, name := range names {
		withName := func(tables ...string) []string {
			for i := range tables {
				tables[i] = strings.Replace(tables[i], "?", name, 1)
			}
			return tables
		}
		testmodel.WantModel(t, "max 30 20; 4 2 <=40; 2 3 >=6", withName(
			",?,b,,\nr,4,2,<=,40\ns,2,3,>=,6\nz,30,20,max\n",
			",a,?,,\nr,4,2,<=,40\ns,2,3,>=,6\nz,30,20,max\n",
			"?,b,,\n4,2,<=,40\n2,3,>=,6\n30,20,max\n",
		)...)
		testmodel.WantModel(t, "max 30 20 0; 4 2 3 <=40; 2 3 1 >=6", withName(
			",a,b,?,,\nr,4,2,3,<=,40\ns,2,3,1,>=,6\nz,30,20,,max\n",
		)...)
		testmodel.WantModel(t, "max 30 0 20; 4 40 2 <=40; 2 9 3 >=6", withName(
			",a,?,b,,\nr,4,40,2,<=,40\ns,2,9,3,>=,6\nz,30,,20,max\n",
		)...)
	}
	testmodel.WantModel(t, workshop,
		"Row,a,b,,\n1,4,2,<=,40\n2,2,3,<=,36\n3,30,20,max\n",
		"Row,a,b,,\n101,4,2,<=,40\n102,2,3,<=,36\n999,30,20,max\n",
	)
}

func TestAnActivityMayLackAPrice(t *testing.T) {
	testmodel.WantModel(t, "max 3 2 0; 1 1 5 <=40; 2 1 4 <=36", ",a,b,c\nr,1,1,5,<=,40\ns,2,1,4,<=,36\nmax,3,2\n")
	testmodel.WantModel(t, "max 0 3 2; 5 1 1 <=40; 4 2 1 <=36", ",c,a,b\nr,5,1,1,<=,40\ns,4,2,1,<=,36\nmax,,3,2\n")
	testmodel.WantModel(t, "max 3 2 0; 6 1 4 <=4; 2 7 1 <=36", ",a,b,c\nr,6,1,4,<=,4\ns,2,7,1,<=,36\nmax,3,2\n")
	testmodel.WantModel(t, "max 3 0; 1 -1 <=0; 2 3 <=36", ",a,Supply\nr,1,-1,<=,0\ns,2,3,<=,36\nmax,3\n")
}

func TestKindsOfActivity(t *testing.T) {
	testmodel.WantModel(t, workshop+"; x1 free",
		workshopFile+"Sign,unrestricted in sign,nonnegative\n", workshopFile+"Lower bound,-1E+30,0\n")
	testmodel.WantModel(t, workshop+"; x1 free <=0", workshopFile+"Sign,<=0,>=0\n")
	testmodel.WantModel(t, workshop+"; x2 <=1", workshopFile+"Type,continuous,binary\n")
	m, err := testmodel.Read(t, workshopFile+"Type,integer,\n", model.Options{})
	if err != nil || !m.Variables[0].Integer || m.Variables[1].Integer {
		t.Errorf("the first activity alone should be an integer: %v, %v", m, err)
	}
}

func TestOfTwoRowsOfWordsTheLongerIsTheHeader(t *testing.T) {
	const title, header = ",First,Second\n", ",desks,stools,,,Notes\n"
	for _, top := range []string{title + header, header + title} {
		m, err := testmodel.Read(t, top+workshopRows+"max,30,20\n", model.Options{})
		if err != nil || m.Variables[0].Name != "desks" {
			t.Errorf("%q gives %+v, %v", top, m, err)
		}
	}
}

func TestATitleGivesTheSenseOnlyIfItSpeaksOfTheObjective(t *testing.T) {
	const rows = ",a,b,,\nland,1,2,<=,8\nZ,3,4,,\n"
	testmodel.WantModel(t, "max 3 4; 1 2 <=8", "Maximum daily profit\n"+rows, "Max Z\n"+rows, rows+"Maximize profit\n")
	testmodel.WantRefusals(t, [][2]string{
		{"Maximum daily intake and costs\n" + rows, "no row is marked"},
		{"Max Miller's feed costs\n" + rows, "no row is marked"},
		{"Minimum orders and profit\n" + rows, "no row is marked"},
	})
}
