import { Component } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import { ToastList } from './toast-list';

@Component({
  selector: 'app-root',
  imports: [RouterOutlet, ToastList],
  templateUrl: './app.html',
  styleUrl: './app.css',
})
export class App {}
