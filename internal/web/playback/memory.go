package playback

import (
	"fmt"
	"strings"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/fortran"
)

const (
	// firstArgumentSlot is past the address of any variable.
	firstArgumentSlot = 1_000_000
	// maxArgumentValues bounds the elements of all the arguments that are shown.
	maxArgumentValues = 20_000
	// changeCost is the work of a value that is kept in a step, where that of a look-up is 1.
	changeCost = 5
)

// Variable is a variable or an array of a job. The page keeps each value in a numbered slot.
type Variable struct {
	Name string `json:"name"`
	Part string `json:"part"`
	Size []int  `json:"size"` // as on its DIMENSION card
	// The elements lie column by column, from the slot First, Stride apart.
	First  int `json:"first"`
	Stride int `json:"stride"`
}

// argument is a subprogram's argument, or one element of it.
type argument struct {
	name string
	slot int
}

// memory is what the page has been told of a job's variables.
//
// A variable's slot follows from its address, so names that share storage through COMMON or EQUIVALENCE
// change together. An argument has no address of its own, so it has a slot apart, which is filled by name.
type memory struct {
	variables []Variable
	arguments map[string][]argument // by subprogram
	values    map[int]string        // by slot
	// work measures the time and the room that the recording has taken.
	work int
}

// slotOf gives an integer the odd number after its address, since a real may have the same address.
func slotOf(address int, isReal bool) int {
	if isReal {
		return address
	}
	return address + 1
}

func digitsOf(isReal bool) int {
	if isReal {
		return emulator.RealDigits
	}
	return emulator.IntegerDigits
}

func newMemory(program *fortran.Program) *memory {
	m := &memory{variables: []Variable{}, arguments: map[string][]argument{}, values: map[int]string{}}
	argumentValues := 0
	for _, v := range program.Variables() {
		shown := Variable{
			Name: v.Name, Part: partName(v.Part), Size: append([]int{}, v.Dimensions...),
			First: slotOf(v.Address, v.IsReal), Stride: digitsOf(v.IsReal),
		}
		if v.Address < 0 {
			count := elementCount(v.Dimensions)
			if argumentValues+count > maxArgumentValues {
				continue
			}
			shown.First, shown.Stride = firstArgumentSlot+argumentValues, 1
			for k := range count {
				m.arguments[v.Part] = append(m.arguments[v.Part], argument{elementName(v, k), shown.First + k})
			}
			argumentValues += count
		}
		m.variables = append(m.variables, shown)
	}
	return m
}

func elementCount(dimensions []int) int {
	count := 1
	for _, side := range dimensions {
		count = min(count*side, maxArgumentValues+1)
	}
	return count
}

// elementName returns the name of a variable's k-th element, like X or A(2,3).
func elementName(v fortran.Variable, k int) string {
	if v.Dimensions == nil {
		return v.Name
	}
	var subscripts []string
	for _, side := range v.Dimensions {
		subscripts, k = append(subscripts, fmt.Sprint(k%side+1)), k/side
	}
	return v.Name + "(" + strings.Join(subscripts, ",") + ")"
}

// record adds to a step what its statement stored. entering says that the step before was in another call.
func (m *memory) record(step *Step, s emulator.Step, entering bool) {
	stored := map[string]bool{}
	store := func(set emulator.Set) {
		m.store(step, set)
		stored[set.Name] = true
	}
	for _, set := range s.Effects.Sets {
		store(set)
	}
	for _, loop := range s.Effects.Loops {
		if !loop.Unset {
			store(loop.Index)
		}
	}
	if !entering && len(stored) == 0 {
		return
	}
	for _, arg := range m.arguments[s.Statement.Part] { // any of them may be another name for what was stored
		text := ""
		if value, ok := s.Memory.Value(arg.name); ok {
			text = value.String()
		}
		m.put(step, arg.slot, text)
		if stored[arg.name] {
			step.Assigned = append(step.Assigned, arg.slot)
		}
		m.work++
	}
}

// store also empties the slots of the values whose digits are overwritten.
func (m *memory) store(step *Step, set emulator.Set) {
	isReal := set.Value.IsReal()
	slot := slotOf(set.Address, isReal)
	for other := set.Address - emulator.RealDigits; other < set.Address+digitsOf(isReal); other++ {
		otherIsReal := other%2 == 0
		if other != slot && other-other%2+digitsOf(otherIsReal) > set.Address {
			m.put(step, other, "")
		}
	}
	m.put(step, slot, set.Value.String())
	step.Assigned = append(step.Assigned, slot)
	m.work += changeCost
}

func (m *memory) put(step *Step, slot int, text string) {
	if m.values[slot] == text {
		return
	}
	if step.Memory == nil {
		step.Memory = map[int]string{}
	}
	m.values[slot], step.Memory[slot] = text, text
	m.work += changeCost
}
