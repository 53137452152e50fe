package main

func onWindows() { sink(source()) }
