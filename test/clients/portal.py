"""Asks a hub as a Python program would: gql reads the schema first, and checks each query against it."""
import json
import sys

from gql import Client, gql
from gql.transport.requests import RequestsHTTPTransport
from gql.transport.websockets import WebsocketsTransport

url, key, cursor = sys.argv[1:]
authorization = {"authorization": f"Bearer {key}"}

http = Client(transport=RequestsHTTPTransport(url, headers=authorization), fetch_schema_from_transport=True)
print(json.dumps(http.execute(gql("{ viewer { role } }"))))

socket = WebsocketsTransport(url.replace("http", "ws", 1), init_payload=authorization)
subscription = gql(f'subscription {{ events(after: "{cursor}") {{ kind }} }}')
for event in Client(transport=socket, schema=http.schema).subscribe(subscription):
    print(json.dumps(event))
    break
