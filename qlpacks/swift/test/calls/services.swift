import Combine
import Foundation

protocol LoaderDelegate: AnyObject { func loaded(_ text: String) }
class Loader {
    weak var delegate: LoaderDelegate?
    var observers: [(String) -> Void] = []
    func finish() { delegate?.loaded(source()); observers.forEach { $0(source()) } }
    func fetch(_ s: String, completion: @escaping (Result<String, Error>) -> Void) { completion(.success(s)) }
}
class Screen: LoaderDelegate {
    let loader = Loader()
    init() {
        loader.delegate = self
        loader.observers.append { sink($0) } // $ value
    }
    func loaded(_ text: String) { sink(text) } // $ value
}

protocol Greeter { func name() -> String }
extension Greeter { func greet() { sink(name()) } } // $ value
struct Guest: Greeter { func name() -> String { source() } }

func later(_ s: String) async -> String {
    await withCheckedContinuation { continuation in continuation.resume(returning: s) }
}

class Observed {
    lazy var first: String = { source() }()
}

actor Cache {
    var entry = ""
    func put(_ s: String) { entry = s }
    func get() -> String { entry }
}


func services(loader: Loader, observed: Observed, cache: Cache) async {
    loader.fetch(source()) { result in
        switch result {
        case .success(let text): sink(text) // $ value
        case .failure: break
        }
    }
    loader.fetch("fixed") { result in if case .success(let text) = result { sink(text) } }
    Guest().greet()
    sink(await later(source())) // $ value
    sink(observed.first) // $ value
    await cache.put(source())
    sink(await cache.get()) // $ value
    async let pending = later(source())
    sink(await pending) // $ value
    let subject = PassthroughSubject<String, Never>()
    subject.sink { sink($0) } // $ value
    subject.send(source())
    sink(DispatchQueue.global().sync { source() }) // $ value
}

func attempt(_ work: () throws -> Void) rethrows { try work() }

func moreFailures() {
    do { try attempt { try load(source()) } } catch let Failure.missing(page) { sink(page) } // $ value
    do { try load(source()) } catch { sink("\(error)") } // $ taint
}

func retried(times: Int = 3, work: () -> String) -> String { work() }

func stored(a: Point) {
    sink(retried { source() }) // $ value
    var point = a
    let all = [point]
    point.label = source()
    sink(all[0].label)
}

struct Client { var read: (String) -> Void }

func clients(loop: EventLoop) {
    Client(read: { sink($0) }).read(source()) // $ value
    loop.makeSucceededFuture(source()).whenSuccess { sink($0) } // $ value
}
