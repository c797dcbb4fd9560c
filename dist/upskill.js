#!/usr/bin/env node
import('./chunks/upskill.js');
