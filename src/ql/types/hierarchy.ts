/**
 * The part of a program's meaning that depends on all of it: which classes extend a class, and which members
 * override a member. Everything else is worked out once, for all the programs that share a library.
 */
import { addTo, reachable } from "../../support/collections.ts";
import { keyOf } from "../names/declarations.ts";
import { ownEntity } from "../names/entities.ts";
import type { Module } from "../names/module.ts";
import { declaredMembers, type Member, openBases, overriddenBy, rootsOf } from "./members.ts";
import type { ClassType } from "./types.ts";

export class Hierarchy {
  /** The modules of the program that is being compiled. */
  program: ReadonlySet<Module> = new Set();
  private readonly classes = new Map<Module, readonly ClassType[]>();
  private readonly subclasses = new Map<ClassType, ClassType[]>();
  private readonly overriders = new Map<Member, Member[]>();

  enter(program: ReadonlySet<Module>): void {
    this.program = program;
    for (const module of program) if (!this.classes.has(module)) this.register(module);
  }

  allClasses(): ClassType[] {
    return [...this.program].flatMap((module) => this.classes.get(module) ?? []);
  }

  directSubclasses(base: ClassType): ClassType[] {
    return this.subclasses.get(base)?.filter(({ module }) => this.program.has(module)) ?? [];
  }

  directOverriders(member: Member): Member[] {
    return this.overriders.get(member)?.filter(({ module }) => this.program.has(module)) ?? [];
  }

  /** The members that share a root definition with this one. */
  familyOf(member: Member): Set<Member> {
    return reachable([member, ...rootsOf(member)], (relative) => this.directOverriders(relative));
  }

  private register(module: Module): void {
    const classes = module.syntax.members
      .flatMap(
        (member) => (member.kind === "class" && ownEntity(module, keyOf("type", member.name.text))) || [],
      )
      .filter((entity) => entity.kind === "class");
    this.classes.set(module, classes);
    for (const type of classes) {
      for (const base of openBases(type)) addTo(this.subclasses, base, type);
      for (const member of declaredMembers(type).values()) {
        for (const overridden of overriddenBy(member)) addTo(this.overriders, overridden, member);
      }
    }
  }
}
