import {
  AfterContentInit,
  afterNextRender,
  AfterViewInit,
  Directive,
  ElementRef,
  inject,
  OnDestroy,
  OnInit,
} from '@angular/core';
import { LifecycleLog, Phase } from './lifecycle-log';

/** Logs each step in the life of its element. Use it as an attribute or a host directive. */
@Directive({ selector: '[appLifecycleProbe]' })
export class LifecycleProbe implements OnInit, AfterContentInit, AfterViewInit, OnDestroy {
  private readonly log = inject(LifecycleLog);
  private readonly element = inject<ElementRef<Element>>(ElementRef).nativeElement;
  private readonly instance = this.log.nextInstance();

  constructor() {
    this.record('construction');
    afterNextRender(() => this.record('first render'));
  }

  /** Logs `inputs`. */
  ngOnInit(): void {
    this.record('inputs');
  }

  /** Logs `content`. */
  ngAfterContentInit(): void {
    this.record('content');
  }

  /** Logs `view`. */
  ngAfterViewInit(): void {
    this.record('view');
  }

  /** Logs `destruction`. */
  ngOnDestroy(): void {
    this.record('destruction');
  }

  private record(phase: Phase): void {
    this.log.record(this.instance, phase, this.element);
  }
}
