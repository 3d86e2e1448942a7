package web

import "testing"

func TestTheMenuHasEveryExampleOnce(t *testing.T) {
	times, titles := map[string]int{}, map[string]bool{}
	for _, group := range exampleGroups() {
		for _, example := range group.Examples {
			times[example.Name]++
			if titles[example.Title] {
				t.Errorf("two examples have the title %q", example.Title)
			}
			titles[example.Title] = true
		}
	}
	for name := range exampleOrders() {
		if times[name] != 1 {
			t.Errorf("page/menu.txt has %s %d times", name, times[name])
		}
	}
}
