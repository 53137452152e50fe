func branches() {
    defer { t(true, 6) }
    if t(true, 0), t(false, 1) { dead() }
    guard t(true, 2) || dead() else {
        fatalError()
        never()
    }
    let chosen = t(false, 3) ? dead() : t(true, 4)
    if false { never() }
    t(chosen, 5)
}

func loops() throws {
    outer: while t(true, 0) {
        repeat {
            if t(true, 1) { break outer }
        } while dead()
    }
    do {
        t(true, 2)
        throw Failure()
    } catch {
        t(true, 3)
    }
}
