package calls;

import static calls.Marks.*;

import org.springframework.beans.factory.annotation.*;
import org.springframework.context.*;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.*;

class Dispatch {
  interface Store { void find(String s); }
  static class Local implements Store { public void find(String s) { sink(s); } } // $ value
  static class Given implements Store { public void find(String s) { sink(s); } } // $ value
  static class Made implements Store { public void find(String s) { sink(s); } } // $ value
  static class Unused implements Store { public void find(String s) { sink(s); } }

  static class Owner {
    private final Store store;
    Owner(Store store) { this.store = store; }
    void ask() { store.find(source()); }
  }

  static Store make() { return new Made(); }

  void allocated() {
    Store local = new Local();
    local.find(source());
    new Owner(new Given()).ask();
    make().find(source());
    Store unused = new Unused();
    unused.find("fixed");
  }

  interface Open { void take(String s); }
  static class Any implements Open { public void take(String s) { sink(s); } } // $ value
  public void unknown(Open open) { open.take(source()); }

  interface Mailer { void send(String s); }
  @Service static class Smtp implements Mailer { public void send(String s) { sink(s); } } // $ value
  static class Fake implements Mailer { public void send(String s) { sink(s); } }

  interface Audit { void note(String s); }
  @Component("disk") static class Disk implements Audit { public void note(String s) { sink(s); } } // $ value
  @Component static class Wire implements Audit { public void note(String s) { sink(s); } }

  static class Controller {
    @Autowired private Mailer mailer;
    private final Audit audit;
    Controller(@Qualifier("disk") Audit audit) { this.audit = audit; }
    void handle() {
      mailer.send(source());
      audit.note(source());
    }
  }

  static class Change { String table; }
  static class Import extends Change {}
  record Login(String user) {}
  record Logout(String user) {}

  @EventListener void changed(Change event) { sink(event.table); } // $ value
  @EventListener void left(Logout event) { sink(event.user()); }
  static class Greeter implements ApplicationListener<Login> {
    public void onApplicationEvent(Login event) { sink(event.user()); } // $ value
  }

  void publish(ApplicationEventPublisher events) {
    Import event = new Import();
    event.table = source();
    events.publishEvent(event);
    events.publishEvent(new Login(source()));
    events.publishEvent(new Logout("fixed"));
  }
}
