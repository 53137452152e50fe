package main

import "fmt"

var now int

func t(value bool, times ...int) bool {
	for _, time := range times {
		if time == now {
			now++
			return value
		}
	}
	panic(fmt.Sprint("not at ", now, times))
}

func dead() bool  { panic("dead") }
func never() bool { panic("never") }

func branches() {
	defer t(true, 6)
	if t(true, 0) && t(false, 1) {
		dead()
	} else if ok := t(true, 2); ok || dead() {
		t(true, 3)
	}
	switch {
	case t(true, 4):
		fallthrough
	default:
		t(true, 5)
	}
	if false {
		never()
	}
}

func loops() {
outer:
	for i := 0; t(true, 0, 3); t(true, 2) {
		for range []int{1} {
			t(true, 1, 4)
			if i++; i < 2 {
				continue outer
			}
			goto end
		}
		dead()
	}
	dead()
end:
	t(true, 5)
	return
	never()
}

func main() {
	for _, test := range []func(){branches, loops} {
		now = 0
		test()
	}
	fmt.Println("confirmed")
}
