import { Component, input } from '@angular/core';
import { Prose } from '../widgets/prose';
import { CodeSample } from './code-sample';
import { Block } from './reference';

/** A part of a README. */
@Component({
  selector: 'app-readme-blocks',
  imports: [CodeSample, Prose],
  templateUrl: './readme-blocks.html',
  styleUrl: './readme-blocks.css',
})
export class ReadmeBlocks {
  readonly blocks = input.required<readonly Block[]>();
}
