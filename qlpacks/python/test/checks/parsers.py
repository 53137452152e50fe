import configparser
import csv
import email
import io
import os
import tomllib
import xml.etree.ElementTree as ET

import markdown
import msgpack
import pydantic
import xmltodict
from bs4 import BeautifulSoup
from flask import Flask, request
from marshmallow import Schema

app = Flask(__name__)


class Job(pydantic.BaseModel):
    command: str


class JobSchema(Schema):
    pass


def formats():
    os.system(ET.fromstring(request.data).find("job").get("command"))  # $ alert=command
    os.system(xmltodict.parse(request.data)["job"]["command"])  # $ alert=command
    os.system(tomllib.loads(request.form["t"])["command"])  # $ alert=command
    os.system(msgpack.unpackb(request.data)["command"])  # $ alert=command
    os.system(email.message_from_bytes(request.data)["Subject"])  # $ alert=command
    os.system(BeautifulSoup(request.data, "lxml").title.get_text())  # $ alert=command
    for row in csv.DictReader(io.StringIO(request.form["rows"])):
        os.system(row["command"])  # $ alert=command


def schemas():
    os.system(Job(**request.json).command)  # $ alert=command
    os.system(Job.model_validate(request.json).command)  # $ alert=command
    os.system(JobSchema().load(request.json)["command"])  # $ alert=command


def parsers_with_state():
    settings = configparser.ConfigParser()
    settings.read_string(request.form["ini"])
    os.system(settings.get("job", "command"))  # $ alert=command
    parser = ET.XMLParser()
    parser.feed(request.data)
    os.system(parser.close().text)  # $ alert=command


@app.route("/preview")
def preview():
    return markdown.markdown(request.args["text"])  # $ alert=xss
