"""Run from tools/ with: /usr/bin/python3 -m unittest"""
